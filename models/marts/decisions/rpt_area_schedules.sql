-- One row per resource and hour.
with figures as (
    {{ align(
        per=ref('ba_hourly_resource_day_ahead_quantity'),
        scheduled_mwh=ref('settlement_interval_day_ahead_energy'),
        awarded_iru_mw=ref('ba_hourly_res_iru_schedule_quantity'),
        awarded_ird_mw=ref('ba_hourly_res_ird_schedule_quantity'),
        awarded_rcu_mw=ref('ba_hourly_res_rcu_awarded_quantity'),
        awarded_rcd_mw=ref('ba_hourly_res_rcd_awarded_quantity'),
        awarded_reg_up_mw=rows_of(ref('ba_hourly_resource_day_ahead_as_award_mw'), where="service = 'REG_UP'"),
        awarded_reg_down_mw=rows_of(ref('ba_hourly_resource_day_ahead_as_award_mw'), where="service = 'REG_DOWN'"),
        awarded_spin_mw=rows_of(ref('ba_hourly_resource_day_ahead_as_award_mw'), where="service = 'SPIN'"),
        awarded_non_spin_mw=rows_of(ref('ba_hourly_resource_day_ahead_as_award_mw'), where="service = 'NON_SPIN'"),
        ifm_commitment=ref('ba_hourly_resource_ifm_commitment_flag'),
        ruc_commitment=ref('ba_hourly_resource_ruc_commitment_flag')
    ) }}
)

select
    run.trade_date,
    figures.business_associate,
    figures.resource,
    figures.resource_type,
    figures.baa,
    figures.trading_hour,
    figures.scheduled_mwh,
    figures.awarded_iru_mw,
    figures.awarded_ird_mw,
    figures.awarded_rcu_mw,
    figures.awarded_rcd_mw,
    figures.awarded_reg_up_mw,
    figures.awarded_reg_down_mw,
    figures.awarded_spin_mw,
    figures.awarded_non_spin_mw,
    figures.ifm_commitment,
    figures.ruc_commitment,
    run.statement,
    run.run_id,
    run.is_scenario
from figures
cross join {{ source('store', 'run') }} as run
