-- HourlyNodalRealTimeMeanLMP
{{ hourly_mean(
    fmm=ref('nodal_15m_fmm_lmp'),
    rtd=ref('nodal_5m_rtd_lmp')
) }}
