-- One row per transfer resource and hour.
with figures as (
    {{ align(
        per=ref('tsr_hourly_limit_mw'),
        limit_mw=ref('tsr_hourly_limit_mw'),
        self_schedule_mw=ref('tsr_hourly_self_schedule_mw'),
        energy_award_mw=rows_of(ref('tsr_hourly_day_ahead_award_mw'), where="service = 'ENERGY'"),
        iru_award_mw=rows_of(ref('tsr_hourly_day_ahead_award_mw'), where="service = 'IRU'"),
        ird_award_mw=rows_of(ref('tsr_hourly_day_ahead_award_mw'), where="service = 'IRD'"),
        rcu_award_mw=rows_of(ref('tsr_hourly_day_ahead_award_mw'), where="service = 'RCU'"),
        rcd_award_mw=rows_of(ref('tsr_hourly_day_ahead_award_mw'), where="service = 'RCD'"),
        is_eligible=looked_up(ref('tsr_rse_eligible_flag')),
        has_holder=looked_up(ref('ba_transfer_pathway2_holder_flag')),
        has_hourly_holder=looked_up(ref('ba_hourly_transfer_pathway2_holder_flag'), missing='null'),
        provided=looked_up(ref('tsr_hourly_as_self_provision_mw'), where="service <> 'REG_DOWN'")
    ) }}
)

select
    run.trade_date,
    figures.resource,
    figures.baa,
    figures.paired_resource,
    figures.counter_baa,
    figures.trading_hour,
    figures.limit_mw,
    figures.self_schedule_mw,
    figures.energy_award_mw,
    figures.iru_award_mw,
    figures.ird_award_mw,
    figures.rcu_award_mw,
    figures.rcd_award_mw,
    figures.is_eligible = 1 as is_rse_eligible,
    coalesce(figures.has_hourly_holder, figures.has_holder) = 1 as is_pathway_2,
    case when figures.limit_mw = 0 then 0 when figures.limit_mw > 0 then 1 else -1 end * (
        figures.limit_mw - figures.energy_award_mw - figures.iru_award_mw - figures.rcu_award_mw - figures.provided
    ) as unused_mw,
    run.statement,
    run.run_id,
    run.is_scenario
from figures
cross join {{ source('store', 'run') }} as run
