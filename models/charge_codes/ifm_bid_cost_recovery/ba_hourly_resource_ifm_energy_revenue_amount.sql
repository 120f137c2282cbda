-- BAHourlyResourceIFMEnergyRevenueAmount
with operands as (
    {{ align(
        per=['pnode'],
        settled=ref('ba_hourly_resource_nodal_day_ahead_quantity'),
        energy=looked_up(ref('ba_hourly_resource_ifm_segment_quantity')),
        supplied=looked_up(ref('ba_hourly_resource_ifm_self_scheduled_quantity'), where="value > 0"),
        self_scheduled=looked_up(ref('ba_hourly_resource_ifm_self_scheduled_quantity')),
        amount=looked_up(ref('ba_hourly_resource_day_ahead_energy_amount')),
        node_price=looked_up(ref('hourly_nodal_day_ahead_lmp'))
    ) }}
),

priced as (
    select
        *,
        {{ settled_price('amount', 'settled', 'node_price') }} as price
    from operands
)

-- Self-scheduled supply is charged at a negative price, and self-scheduled demand at a positive one.
select
    {{ grain() }},
    sum(energy * price - least(0, supplied * price) - least(0, (self_scheduled - supplied) * price)) as value
from priced
group by {{ grain() }}
