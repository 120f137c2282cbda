-- Group15MFRDTier2Amount
with operands as (
    {{ align(
        cost=ref('group_15m_frd_uncertainty_cost_amount'),
        rate=ref('group_15m_frd_tier1_rate'),
        quantity=ref('group_15m_frd_tier1_quantity')
    ) }}
)

select
    {{ grain() }},
    cost - rate * quantity as value
from operands
