-- BAA15MRealTimeNetTransferQuantity
with operands as (
    {{ align(
        fmm=ref('ba_5m_tsr_fmm_energy_quantity'),
        rtd=ref('ba_5m_tsr_rtd_energy_quantity'),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    fmm + rtd as value
from operands
