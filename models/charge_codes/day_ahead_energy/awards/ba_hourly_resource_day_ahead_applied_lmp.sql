-- BAHourlyResourceDayAheadAppliedLMP
with operands as (
    {{ align(
        at_node=rows_of(ref('ba_resource_pricing_node_flag'), where="value = 1"),
        own_price=looked_up(ref('ba_hourly_resource_day_ahead_lmp'), missing='null'),
        node_price=looked_up(ref('hourly_nodal_day_ahead_lmp'), missing='null')
    ) }}
)

select
    {{ grain() }},
    coalesce(own_price, node_price) as value
from operands
where coalesce(own_price, node_price) is not null
