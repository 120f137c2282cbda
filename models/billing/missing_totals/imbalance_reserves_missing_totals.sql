-- Each charge code, a total or an area price that it reads, and the rows that make a coordinator need it.
{{ missing_total(
    'IRU_ALLOCATION',
    ref('baa_hourly_iru_tier1_rate'),
    ref('ba_hourly_iru_tier1_quantity'),
    when='value <> 0'
) }}
union all
{{ missing_share('IRU_ALLOCATION', ref('baa_hourly_iru_tier2_amount'), by='metered') }}
union all
{{ missing_total(
    'IRD_ALLOCATION',
    ref('baa_hourly_ird_tier1_rate'),
    ref('ba_hourly_ird_tier1_quantity'),
    when='value <> 0'
) }}
union all
{{ missing_share('IRD_ALLOCATION', ref('baa_hourly_ird_tier2_amount'), by='metered') }}
union all
{{ missing_share('IR_TRANSFER_REVENUE', ref('baa_hourly_ir_transfer_revenue_amount'), by='measured') }}
union all
{{ missing_total(
    'IR_TRANSFER_REVENUE',
    ref('tsr_daily_ir_pathway2_revenue_amount'),
    ref('ba_transfer_pathway2_holder_flag'),
    when='value = 1'
) }}
union all
{{ missing_share('IR_CONGESTION', ref('baa_hourly_ir_congestion_amount'), by='entity') }}
union all
{{ missing_price(
    '8071',
    ref('baa_15m_fmm_fru_price'),
    ref('ba_5m_resource_iru_unavailable_mw'),
    unless=ref('ba_15m_resource_fmm_fru_nodal_price')
) }}
union all
{{ missing_price(
    '8071',
    ref('baa_5m_rtd_fru_price'),
    ref('ba_5m_resource_iru_unavailable_mw'),
    unless=ref('ba_5m_resource_rtd_fru_nodal_price')
) }}
union all
{{ missing_price(
    '8081',
    ref('baa_15m_fmm_frd_price'),
    ref('ba_5m_resource_ird_unavailable_mw'),
    unless=ref('ba_15m_resource_fmm_frd_nodal_price')
) }}
union all
{{ missing_price(
    '8081',
    ref('baa_5m_rtd_frd_price'),
    ref('ba_5m_resource_ird_unavailable_mw'),
    unless=ref('ba_5m_resource_rtd_frd_nodal_price')
) }}
union all
{{ missing_total(
    'IR_TRANSFER_REVENUE',
    ref('tsr_hourly_ir_pathway2_revenue_amount'),
    ref('ba_hourly_transfer_pathway2_holder_flag'),
    when='value = 1'
) }}
