-- HourlyNodalRealTimeMCLPrice
-- depends_on: {{ ref('nodal_15m_fmm_hourly_price_ratio') }}, {{ ref('nodal_5m_rtd_hourly_price_ratio') }}
{{ hourly_mean(
    fmm=ref('nodal_15m_fmm_mcl_price'),
    rtd=ref('nodal_5m_rtd_mcl_price')
) }}
