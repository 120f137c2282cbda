-- BAHourlyResourceIFMEnergyRevenueAmount
with operands as (
    {{ align(
        per=['pnode'],
        at_node=ref('ba_hourly_resource_nodal_day_ahead_quantity'),
        energy=looked_up(ref('ba_hourly_resource_ifm_segment_quantity')),
        supplied=looked_up(ref('ba_hourly_resource_ifm_self_scheduled_quantity'), where="value > 0"),
        self_scheduled=looked_up(ref('ba_hourly_resource_ifm_self_scheduled_quantity')),
        price=looked_up(ref('ba_hourly_resource_day_ahead_applied_lmp'))
    ) }}
)

-- Self-scheduled supply is charged at a negative price, and self-scheduled demand at a positive one.
select
    {{ grain() }},
    sum(energy * price - least(0, supplied * price) - least(0, (self_scheduled - supplied) * price)) as value
from operands
group by {{ grain() }}
