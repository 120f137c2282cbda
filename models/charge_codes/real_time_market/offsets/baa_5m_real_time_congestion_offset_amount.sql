-- BAA5MRealTimeCongestionOffsetAmount
with operands as (
    {{ align(
        fmm=ref('baa_5m_fmm_congestion_amount'),
        rtd=ref('baa_5m_rtd_congestion_amount'),
        fmm_estimated=ref('baa_nodal_5m_fmm_estimated_congestion_amount'),
        rtd_estimated=ref('baa_nodal_5m_rtd_estimated_congestion_amount'),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    fmm + rtd + fmm_estimated + rtd_estimated as value
from operands
