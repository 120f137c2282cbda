-- BAHourlyResourceDayAheadEnergyAmount
with operands as (
    {{ align(
        per=['pnode'],
        energy=ref('ba_hourly_resource_nodal_day_ahead_quantity'),
        price=looked_up(ref('ba_hourly_resource_day_ahead_applied_lmp'))
    ) }}
)

select
    {{ grain() }},
    sum(-energy * price) as value
from operands
group by {{ grain() }}
