-- BA5MTSRFMMAmount
with operands as (
    {{ align(
        per=['pnode'],
        inflow=ref('ba_5m_tsr_settled_fmm_quantity'),
        price=looked_up(ref('nodal_15m_fmm_lmp'))
    ) }}
)

select
    {{ grain() }},
    sum(-inflow * price) as value
from operands
group by {{ grain() }}
