-- BAA5MFMMLossAmount
with operands as (
    {{ align(
        per=['pnode'],
        energy=ref('baa_nodal_5m_fmm_quantity'),
        price=looked_up(ref('nodal_15m_fmm_mcl_price'))
    ) }}
)

select
    {{ grain() }},
    sum(-energy * price) as value
from operands
group by {{ grain() }}
