-- Group15MFlexShortfallMW
with operands as (
    {{ align(
        per=['baa'],
        members=ref('baa_15m_flex_group_flag'),
        margin=looked_up(ref('baa_15m_flex_margin_mw')),
        own=looked_up(ref('baa_15m_uncertainty_requirement_mw')),
        joint=looked_up(ref('group_15m_uncertainty_requirement_mw'), missing='null')
    ) }}
)

select
    {{ grain() }},
    coalesce(max(joint), sum(own)) - sum(margin) as value
from operands
group by {{ grain() }}
