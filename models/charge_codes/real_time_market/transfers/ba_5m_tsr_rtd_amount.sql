-- BA5MTSRRTDAmount
with operands as (
    {{ align(
        per=['pnode'],
        inflow=ref('ba_5m_tsr_settled_rtd_quantity'),
        price=looked_up(ref('nodal_5m_rtd_lmp'))
    ) }}
)

select
    {{ grain() }},
    sum(-inflow * price) as value
from operands
group by {{ grain() }}
