-- BAA5MRTDLossAmount
with operands as (
    {{ align(
        per=['pnode'],
        energy=ref('baa_nodal_5m_rtd_quantity'),
        price=looked_up(ref('nodal_5m_rtd_mcl_price'))
    ) }}
)

select
    {{ grain() }},
    sum(-energy * price) as value
from operands
group by {{ grain() }}
