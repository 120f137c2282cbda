-- BAAHourlyNodalRealTimeMCCPrice
{{ hourly_mean(
    fmm=ref('baa_nodal_15m_fmm_mcc_price'),
    rtd=ref('baa_nodal_5m_rtd_mcc_price')
) }}
