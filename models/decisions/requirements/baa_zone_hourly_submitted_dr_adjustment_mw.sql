-- BAAZoneHourlySubmittedDRAdjustmentMW
with operands as (
    {{ align(
        submitted=ref('baa_zone_5m_submitted_dr_adjustment_mw'),
        is_allowed=looked_up(ref('baa_dr_inclusion_flag'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('is_allowed * submitted', 12) }} as value
from operands
