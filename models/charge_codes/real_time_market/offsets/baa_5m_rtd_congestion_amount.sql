-- BAA5MRTDCongestionAmount
with operands as (
    {{ align(
        per=['pnode'],
        price=ref('baa_nodal_5m_rtd_mcc_price'),
        hourly_price=ref('baa_hourly_nodal_real_time_mcc_price'),
        energy=looked_up(ref('nodal_5m_rtd_quantity')),
        by_hour=looked_up(ref('nodal_5m_hourly_priced_quantity')),
        hedged=looked_up(ref('nodal_5m_rtd_hedged_quantity'))
    ) }}
)

select
    {{ grain() }},
    sum(-(energy - by_hour - hedged) * price - by_hour * hourly_price) as value
from operands
group by {{ grain() }}
