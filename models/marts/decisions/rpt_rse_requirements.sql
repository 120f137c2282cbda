-- One row per area, service and hour.
with figures as (
    {{ align(
        per=ref('baa_hourly_rse_adjusted_requirement_mw'),
        original_mw=ref('baa_hourly_rse_original_requirement_mw'),
        benefit_mw=ref('baa_hourly_diversity_benefit_mw'),
        with_benefit_mw=ref('baa_hourly_rse_net_requirement_mw'),
        moved_mw=ref('baa_hourly_rse_movement_mw'),
        adjusted_mw=ref('baa_hourly_rse_adjusted_requirement_mw')
    ) }}
)

select
    run.trade_date,
    figures.baa,
    figures.service,
    figures.trading_hour,
    figures.original_mw,
    figures.benefit_mw,
    figures.with_benefit_mw,
    figures.moved_mw,
    figures.adjusted_mw,
    run.statement,
    run.run_id,
    run.is_scenario
from figures
cross join {{ source('store', 'run') }} as run
