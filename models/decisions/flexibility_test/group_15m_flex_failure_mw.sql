-- Group15MFlexFailureMW
with operands as (
    {{ align(
        shortfall=ref('group_15m_flex_shortfall_mw')
    ) }}
)

select
    {{ grain() }},
    shortfall as value
from operands
where {{ exceeds('shortfall', 0) }}
