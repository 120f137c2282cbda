-- BAHourlyResourceRCUAmount
with operands as (
    {{ align(
        award=ref('ba_hourly_res_rcu_awarded_quantity'),
        price=looked_up(ref('ba_hourly_resource_rcu_price'))
    ) }}
)

select
    {{ grain() }},
    -award * price as value
from operands
