-- BAA5MFMMCongestionAmount
with operands as (
    {{ align(
        per=['pnode'],
        price=ref('baa_nodal_15m_fmm_mcc_price'),
        energy=looked_up(ref('nodal_5m_fmm_quantity')),
        hedged=looked_up(ref('nodal_5m_real_time_hedged_quantity')),
        hedged_in_rtd=looked_up(ref('nodal_5m_rtd_hedged_quantity'))
    ) }}
)

select
    {{ grain() }},
    sum(-(energy - hedged + hedged_in_rtd) * price) as value
from operands
group by {{ grain() }}
