-- BA5MResourceUIEAmount
with operands as (
    {{ align(
        per=['pnode'],
        energy=ref('ba_5m_resource_settled_uie_quantity'),
        by_hour=looked_up(ref('ba_5m_resource_hourly_priced_uie_quantity')),
        price=looked_up(ref('nodal_5m_rtd_lmp')),
        hourly_price=looked_up(ref('hourly_nodal_real_time_applied_lmp'))
    ) }}
)

select
    {{ grain() }},
    sum(-(energy - by_hour) * price - by_hour * hourly_price) as value
from operands
group by {{ grain() }}
