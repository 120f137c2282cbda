-- BA5MResourceFMMIIEAmount
with operands as (
    {{ align(
        per=['pnode'],
        energy=ref('ba_5m_resource_settled_fmm_iie_quantity'),
        price=looked_up(ref('nodal_15m_fmm_lmp'))
    ) }}
)

select
    {{ grain() }},
    sum(-energy * price) as value
from operands
group by {{ grain() }}
