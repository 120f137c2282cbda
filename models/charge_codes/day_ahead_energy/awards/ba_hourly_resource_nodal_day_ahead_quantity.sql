-- BAHourlyResourceNodalDayAheadQuantity
with operands as (
    {{ align(
        at_node=rows_of(ref('ba_resource_pricing_node_flag'), where="value = 1"),
        energy=looked_up(ref('ba_hourly_resource_day_ahead_quantity')),
        is_scheduled=has_row(ref('ba_hourly_resource_day_ahead_quantity'))
    ) }}
)

select
    {{ grain() }},
    energy as value
from operands
where is_scheduled = 1
