-- GHGAreaHourlyNodalRealTimeMGCPrice
-- depends_on: {{ ref('nodal_15m_fmm_hourly_price_ratio') }}, {{ ref('nodal_5m_rtd_hourly_price_ratio') }}
{{ hourly_mean(
    fmm=ref('ghg_area_nodal_15m_fmm_applied_mgc_price'),
    rtd=ref('ghg_area_nodal_5m_rtd_applied_mgc_price')
) }}
