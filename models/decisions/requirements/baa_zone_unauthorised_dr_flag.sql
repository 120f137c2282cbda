-- BAAZoneUnauthorisedDRFlag
with operands as (
    {{ align(
        submitted=rows_of(ref('baa_zone_5m_submitted_dr_adjustment_mw'), where="value <> 0"),
        is_allowed=looked_up(ref('baa_dr_inclusion_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_allowed = 0
