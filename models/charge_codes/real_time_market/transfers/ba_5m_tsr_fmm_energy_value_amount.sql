-- BA5MTSRFMMEnergyValueAmount
with operands as (
    {{ align(
        inflow=ref('ba_5m_tsr_settled_fmm_quantity'),
        price=looked_up(ref('baa_15m_fmm_applied_mec_price'))
    ) }}
)

select
    {{ grain() }},
    inflow * price as value
from operands
