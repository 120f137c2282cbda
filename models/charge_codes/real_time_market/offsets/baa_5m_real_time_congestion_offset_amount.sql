-- BAA5MRealTimeCongestionOffsetAmount
with operands as (
    {{ align(
        fmm=ref('baa_5m_fmm_congestion_amount'),
        rtd=ref('baa_5m_rtd_congestion_amount'),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    fmm + rtd as value
from operands
