-- One row per forecast zone and hour.
with figures as (
    {{ align(
        per=ref('baa_zone_hourly_load_forecast_mw'),
        base_forecast_mw=ref('baa_zone_hourly_base_load_forecast_mw'),
        submitted_dr_mw=ref('baa_zone_hourly_submitted_dr_adjustment_mw'),
        included_dr_mw=ref('baa_zone_hourly_included_dr_adjustment_mw'),
        excluded_dr_mw=ref('baa_zone_hourly_excluded_dr_adjustment_mw'),
        load_forecast_mw=ref('baa_zone_hourly_load_forecast_mw')
    ) }}
)

select
    run.trade_date,
    figures.baa,
    figures.apnode,
    figures.trading_hour,
    figures.base_forecast_mw,
    figures.submitted_dr_mw,
    figures.included_dr_mw,
    figures.excluded_dr_mw,
    figures.load_forecast_mw,
    run.statement,
    run.run_id,
    run.is_scenario
from figures
cross join {{ source('store', 'run') }} as run
