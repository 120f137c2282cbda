-- BAAHourlyDayAheadResourceCongestionAmount
with operands as (
    {{ align(
        per=ref('ba_hourly_resource_nodal_day_ahead_quantity'),
        energy=ref('ba_hourly_resource_nodal_day_ahead_quantity'),
        price=looked_up(ref('ba_hourly_resource_day_ahead_applied_lmp')),
        node_price=looked_up(ref('hourly_nodal_day_ahead_lmp'))
    ) }}
)

select
    {{ grain() }},
    sum(-energy * (price - node_price)) as value
from operands
group by {{ grain() }}
