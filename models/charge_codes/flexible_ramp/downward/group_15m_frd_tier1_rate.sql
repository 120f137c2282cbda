-- Group15MFRDTier1Rate
with operands as (
    {{ align(
        cost=ref('group_15m_frd_uncertainty_cost_amount'),
        quantity=ref('group_15m_frd_tier1_quantity'),
        awards=ref('group_15m_frd_award_quantity')
    ) }}
)

select
    {{ grain() }},
    {{ divide('greatest(0, cost)', 'greatest(quantity, awards)') }} as value
from operands
