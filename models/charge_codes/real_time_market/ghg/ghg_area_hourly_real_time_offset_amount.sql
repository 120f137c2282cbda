-- GHGAreaHourlyRealTimeOffsetAmount
with operands as (
    {{ align(
        fmm=ref('ghg_area_hourly_fmm_collected_amount'),
        rtd=ref('ghg_area_hourly_rtd_collected_amount'),
        fmm_payments=ref('ba_15m_resource_fmm_ghg_amount'),
        rtd_payments=ref('ba_5m_resource_rtd_ghg_amount')
    ) }}
)

select
    {{ grain() }},
    fmm + rtd + fmm_payments + rtd_payments as value
from operands
