-- BAA5MFMMEnergyComponentAmount
with operands as (
    {{ align(
        per=['pnode'],
        energy=ref('baa_nodal_5m_fmm_quantity'),
        price=looked_up(ref('nodal_15m_fmm_lmp')),
        losses=looked_up(ref('nodal_15m_fmm_mcl_price')),
        congestion=looked_up(ref('nodal_15m_fmm_mcc_price')),
        ghg=looked_up(ref('ghg_area_nodal_15m_fmm_applied_mgc_price'))
    ) }}
)

select
    {{ grain() }},
    sum(-energy * (price - losses - congestion - ghg)) as value
from operands
group by {{ grain() }}
