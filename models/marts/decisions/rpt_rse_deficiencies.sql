-- One row per evaluated area, service and hour.
with figures as (
    {{ align(
        per=ref('baa_hourly_shadow_rse_upward_deficiency_mw'),
        required_mw=looked_up(ref('baa_hourly_rse_adjusted_requirement_mw')),
        scheduled_mw=looked_up(ref('ba_hourly_resource_shadow_rse_schedule_mw')),
        upward_deficiency_mw=ref('baa_hourly_shadow_rse_upward_deficiency_mw'),
        downward_deficiency_mw=ref('baa_hourly_shadow_rse_downward_deficiency_mw')
    ) }}
)

select
    run.trade_date,
    figures.baa,
    figures.service,
    figures.trading_hour,
    figures.required_mw,
    figures.scheduled_mw,
    figures.upward_deficiency_mw,
    figures.downward_deficiency_mw,
    run.statement,
    run.run_id,
    run.is_scenario
from figures
cross join {{ source('store', 'run') }} as run
