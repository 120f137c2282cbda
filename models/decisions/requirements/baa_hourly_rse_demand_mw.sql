-- BAAHourlyRSEDemandMW
with operands as (
    {{ align(
        forecast=ref('baa_zone_hourly_load_forecast_mw'),
        excluded=ref('baa_zone_hourly_excluded_dr_adjustment_mw'),
        excluded_counts=looked_up(ref('edam_excluded_dr_counts_flag'))
    ) }}
)

select
    {{ grain() }},
    forecast - excluded_counts * excluded as value
from operands
