-- A participant's line that lacks an area's price is not verifiable instead (O7).
{{ lacking(
    ref('ba_resource_pricing_node_flag'),
    ref('ba_hourly_res_iru_schedule_quantity'),
    unless=ref('ba_hourly_resource_specific_iru_price')
) }}
union all
{{ lacking(
    ref('hourly_nodal_iru_price'),
    ref('ba_hourly_resource_nodal_iru_mw'),
    unless=ref('ba_hourly_resource_specific_iru_price')
) }}
union all
{{ lacking(ref('baa_hourly_iru_price'), ref('ba_hourly_tsr_iru_transfer_mw'), where=in_market_scope()) }}
union all
{{ lacking(
    ref('baa_15m_fmm_fru_price'),
    ref('ba_5m_resource_iru_unavailable_mw'),
    where=in_market_scope(),
    unless=ref('ba_15m_resource_fmm_fru_nodal_price')
) }}
union all
{{ lacking(
    ref('baa_5m_rtd_fru_price'),
    ref('ba_5m_resource_iru_unavailable_mw'),
    where=in_market_scope(),
    unless=ref('ba_5m_resource_rtd_fru_nodal_price')
) }}
union all
{{ lacking(
    ref('ba_resource_pricing_node_flag'),
    ref('ba_hourly_res_ird_schedule_quantity'),
    unless=ref('ba_hourly_resource_specific_ird_price')
) }}
union all
{{ lacking(
    ref('hourly_nodal_ird_price'),
    ref('ba_hourly_resource_nodal_ird_mw'),
    unless=ref('ba_hourly_resource_specific_ird_price')
) }}
union all
{{ lacking(ref('baa_hourly_ird_price'), ref('ba_hourly_tsr_ird_transfer_mw'), where=in_market_scope()) }}
union all
{{ lacking(
    ref('baa_15m_fmm_frd_price'),
    ref('ba_5m_resource_ird_unavailable_mw'),
    where=in_market_scope(),
    unless=ref('ba_15m_resource_fmm_frd_nodal_price')
) }}
union all
{{ lacking(
    ref('baa_5m_rtd_frd_price'),
    ref('ba_5m_resource_ird_unavailable_mw'),
    where=in_market_scope(),
    unless=ref('ba_5m_resource_rtd_frd_nodal_price')
) }}
