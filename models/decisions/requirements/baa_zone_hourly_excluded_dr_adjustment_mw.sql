-- BAAZoneHourlyExcludedDRAdjustmentMW
with operands as (
    {{ align(
        submitted=ref('baa_zone_hourly_submitted_dr_adjustment_mw'),
        included=ref('baa_zone_hourly_included_dr_adjustment_mw')
    ) }}
)

select
    {{ grain() }},
    submitted - included as value
from operands
