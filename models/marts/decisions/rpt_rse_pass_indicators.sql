-- One row per evaluated area and hour.
with figures as (
    {{ align(
        per=ref('baa_hourly_shadow_rse_up_pass_flag'),
        shadow_up=ref('baa_hourly_shadow_rse_up_pass_flag'),
        shadow_down=ref('baa_hourly_shadow_rse_down_pass_flag'),
        settled_up=looked_up(ref('ba_edam_rse_hourly_up_pass_flag')),
        settled_down=looked_up(ref('ba_edam_rse_hourly_down_pass_flag')),
        has_up=has_row(ref('ba_edam_rse_hourly_up_pass_flag')),
        has_down=has_row(ref('ba_edam_rse_hourly_down_pass_flag')),
        ifm=looked_up(ref('baa_hourly_ifm_power_balance_relaxation_mw')),
        ruc=looked_up(ref('baa_hourly_ruc_power_balance_relaxation_mw'))
    ) }}
)

select
    run.trade_date,
    figures.baa,
    figures.trading_hour,
    figures.shadow_up = 1 as shadow_passed_up,
    figures.shadow_down = 1 as shadow_passed_down,
    case when figures.has_up = 1 then figures.settled_up = 1 end as settled_passed_up,
    case when figures.has_down = 1 then figures.settled_down = 1 end as settled_passed_down,
    figures.ifm = 0 as ifm_passed,
    figures.ruc = 0 as ruc_passed,
    run.statement,
    run.run_id,
    run.is_scenario
from figures
cross join {{ source('store', 'run') }} as run
