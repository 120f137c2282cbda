-- BAAHourlyNodalRealTimeMCCPrice
-- depends_on: {{ ref('nodal_15m_fmm_hourly_price_ratio') }}, {{ ref('nodal_5m_rtd_hourly_price_ratio') }}
{{ hourly_mean(
    fmm=ref('baa_nodal_15m_fmm_mcc_price'),
    rtd=ref('baa_nodal_5m_rtd_mcc_price')
) }}
