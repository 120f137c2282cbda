-- BAHourlyResourceNodalRCUMW
with operands as (
    {{ align(
        at_node=rows_of(ref('ba_resource_pricing_node_flag'), where="value = 1"),
        award=looked_up(ref('ba_hourly_res_rcu_awarded_quantity')),
        is_awarded=has_row(ref('ba_hourly_res_rcu_awarded_quantity'))
    ) }}
)

select
    {{ grain() }},
    award as value
from operands
where is_awarded = 1
