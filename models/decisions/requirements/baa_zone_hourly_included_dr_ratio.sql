-- BAAZoneHourlyIncludedDRRatio
with operands as (
    {{ align(
        submitted=ref('baa_zone_hourly_submitted_dr_adjustment_mw'),
        excluded=ref('baa_zone_hourly_excluded_dr_adjustment_mw')
    ) }}
)

select
    {{ grain() }},
    {{ divide('submitted - excluded', 'submitted') }} as value
from operands
