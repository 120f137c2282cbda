-- BAAZoneHourlyLoadForecastMW
with operands as (
    {{ align(
        forecast=ref('baa_zone_hourly_base_load_forecast_mw'),
        included=ref('baa_zone_hourly_included_dr_adjustment_mw')
    ) }}
)

select
    {{ grain() }},
    forecast - included as value
from operands
