-- BAA5MRTDLossAmount
with operands as (
    {{ align(
        per=['pnode'],
        energy=ref('baa_nodal_5m_rtd_quantity'),
        price=looked_up(ref('nodal_5m_rtd_mcl_price')),
        by_hour=looked_up(ref('baa_nodal_5m_hourly_priced_quantity')),
        hourly_price=looked_up(ref('hourly_nodal_real_time_mcl_price'))
    ) }}
)

select
    {{ grain() }},
    sum(-(energy - by_hour) * price - by_hour * hourly_price) as value
from operands
group by {{ grain() }}
