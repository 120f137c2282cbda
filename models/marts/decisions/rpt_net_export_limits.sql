-- One row per area and hour.
with figures as (
    {{ align(
        per=ref('baa_hourly_net_export_constraint_flag'),
        confidence_factor=ref('baa_hourly_confidence_factor'),
        reliability_margin_mw=ref('baa_hourly_reliability_margin_mw'),
        export_limit_mw=looked_up(ref('baa_hourly_net_export_limit_mw'), missing='null'),
        activated=ref('baa_hourly_net_export_constraint_flag')
    ) }}
)

select
    run.trade_date,
    figures.baa,
    figures.trading_hour,
    figures.confidence_factor,
    figures.reliability_margin_mw,
    figures.export_limit_mw,
    figures.activated = 1 as is_activated,
    run.statement,
    run.run_id,
    run.is_scenario
from figures
cross join {{ source('store', 'run') }} as run
