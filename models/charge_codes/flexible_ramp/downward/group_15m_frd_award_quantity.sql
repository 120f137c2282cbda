-- Group15MFRDAwardQuantity
with operands as (
    {{ align(
        per=['baa'],
        is_member=ref('baa_15m_frd_group_flag'),
        awards=looked_up(ref('ba_15m_resource_fmm_frd_award_mw'))
    ) }}
)

select
    {{ grain() }},
    sum(is_member * {{ divide('awards', 4) }}) as value
from operands
group by {{ grain() }}
