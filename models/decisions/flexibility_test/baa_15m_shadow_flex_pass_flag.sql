-- BAA15MShadowFlexPassFlag
with operands as (
    {{ align(
        per=['area_group'],
        members=rows_of(ref('baa_15m_flex_group_flag'), where="area_group <> 'AET'"),
        shortfall=looked_up(ref('group_15m_flex_shortfall_mw'))
    ) }}
)

select
    {{ grain() }},
    case when {{ exceeds('shortfall', 0) }} then 0 else 1 end as value
from operands
