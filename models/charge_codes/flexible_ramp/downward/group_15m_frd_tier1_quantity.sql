-- Group15MFRDTier1Quantity
with operands as (
    {{ align(
        per=['baa'],
        is_member=ref('baa_15m_frd_group_flag'),
        quantity=looked_up(ref('ba_15m_frd_tier1_quantity'))
    ) }}
)

select
    {{ grain() }},
    sum(is_member * quantity) as value
from operands
group by {{ grain() }}
