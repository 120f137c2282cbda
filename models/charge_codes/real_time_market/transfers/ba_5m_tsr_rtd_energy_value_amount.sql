-- BA5MTSRRTDEnergyValueAmount
with operands as (
    {{ align(
        inflow=ref('ba_5m_tsr_settled_rtd_quantity'),
        price=looked_up(ref('baa_5m_rtd_applied_mec_price'))
    ) }}
)

select
    {{ grain() }},
    inflow * price as value
from operands
