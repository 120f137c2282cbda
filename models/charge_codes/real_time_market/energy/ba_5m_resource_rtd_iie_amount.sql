-- BA5MResourceRTDIIEAmount
with operands as (
    {{ align(
        per=['pnode'],
        energy=ref('ba_5m_resource_settled_rtd_iie_quantity'),
        price=looked_up(ref('nodal_5m_rtd_lmp'))
    ) }}
)

select
    {{ grain() }},
    sum(-energy * price) as value
from operands
group by {{ grain() }}
