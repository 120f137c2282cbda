-- BAAZoneHourlyMissingForecastFlag
with operands as (
    {{ align(
        zones=ref('baa_zone_forecast_flag'),
        has_forecast=has_row(ref('baa_zone_hourly_base_load_forecast_mw'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where has_forecast = 0
