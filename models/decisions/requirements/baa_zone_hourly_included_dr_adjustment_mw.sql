-- BAAZoneHourlyIncludedDRAdjustmentMW
with operands as (
    {{ align(
        submitted=ref('baa_zone_hourly_submitted_dr_adjustment_mw'),
        factor=looked_up(ref('baa_zone_dr_performance_factor'))
    ) }}
)

select
    {{ grain() }},
    submitted * factor as value
from operands
