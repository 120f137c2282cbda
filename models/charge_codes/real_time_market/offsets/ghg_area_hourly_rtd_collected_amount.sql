-- GHGAreaHourlyRTDCollectedAmount
with operands as (
    {{ align(
        per=['pnode', 'trading_interval'],
        price=ref('ghg_area_nodal_5m_rtd_applied_mgc_price'),
        hourly_price=ref('ghg_area_hourly_nodal_real_time_mgc_price'),
        energy=looked_up(ref('nodal_5m_rtd_quantity')),
        by_hour=looked_up(ref('nodal_5m_hourly_priced_quantity'))
    ) }}
)

select
    {{ grain() }},
    sum(-(energy - by_hour) * price - by_hour * hourly_price) as value
from operands
group by {{ grain() }}
