-- GHGAreaHourlyFMMCollectedAmount
with operands as (
    {{ align(
        per=['pnode', 'trading_interval'],
        price=ref('ghg_area_nodal_15m_fmm_applied_mgc_price'),
        energy=looked_up(ref('nodal_5m_fmm_quantity'))
    ) }}
)

select
    {{ grain() }},
    sum(-energy * price) as value
from operands
group by {{ grain() }}
