-- BA5MResourceRCUNoPayAmount
with operands as (
    {{ align(
        unavailable=ref('ba_5m_resource_rcu_unavailable_mw'),
        award=looked_up(ref('ba_hourly_res_rcu_awarded_quantity')),
        price=looked_up(ref('ba_hourly_resource_rcu_price'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('least(unavailable, award) * price', 12) }} as value
from operands
