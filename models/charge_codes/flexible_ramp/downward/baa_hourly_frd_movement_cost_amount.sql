-- BAAHourlyFRDMovementCostAmount
with operands as (
    {{ align(
        per=ref('baa_15m_frd_group_load_ratio'),
        share=ref('baa_15m_frd_group_load_ratio'),
        cost=looked_up(ref('group_15m_frd_movement_cost_amount'))
    ) }}
)

select
    {{ grain() }},
    sum(share * cost) as value
from operands
group by {{ grain() }}
