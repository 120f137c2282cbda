-- BAAZoneForecastFlag
with operands as (
    {{ align(
        forecast=ref('baa_zone_hourly_load_forecast_mw')
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
