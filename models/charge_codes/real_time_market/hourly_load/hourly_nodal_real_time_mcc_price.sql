-- HourlyNodalRealTimeMCCPrice
{{ hourly_mean(
    fmm=ref('nodal_15m_fmm_mcc_price'),
    rtd=ref('nodal_5m_rtd_mcc_price')
) }}
