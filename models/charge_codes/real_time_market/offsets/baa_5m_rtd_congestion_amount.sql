-- BAA5MRTDCongestionAmount
with operands as (
    {{ align(
        per=['pnode'],
        price=ref('baa_nodal_5m_rtd_mcc_price'),
        energy=looked_up(ref('nodal_5m_rtd_quantity'))
    ) }}
)

select
    {{ grain() }},
    sum(-energy * price) as value
from operands
group by {{ grain() }}
