-- A participant's line that lacks an area's price is not verifiable instead (O7).
{{ lacking(ref('baa_15m_fmm_fru_price'), ref('ba_15m_resource_fmm_movement_deviation_mw'), where=in_market_scope()) }}
union all
{{ lacking(ref('baa_5m_rtd_fru_price'), ref('ba_5m_resource_rtd_movement_deviation_mw'), where=in_market_scope()) }}
union all
{{ lacking(ref('baa_15m_fmm_fru_price'), ref('ba_15m_resource_fmm_fru_deviation_mw'), where=in_market_scope()) }}
union all
{{ lacking(ref('baa_5m_rtd_fru_price'), ref('ba_5m_resource_rtd_fru_deviation_mw'), where=in_market_scope()) }}
union all
{{ lacking(ref('baa_15m_fmm_frd_price'), ref('ba_15m_resource_fmm_movement_deviation_mw'), where=in_market_scope()) }}
union all
{{ lacking(ref('baa_5m_rtd_frd_price'), ref('ba_5m_resource_rtd_movement_deviation_mw'), where=in_market_scope()) }}
union all
{{ lacking(ref('baa_15m_fmm_frd_price'), ref('ba_15m_resource_fmm_frd_deviation_mw'), where=in_market_scope()) }}
union all
{{ lacking(ref('baa_5m_rtd_frd_price'), ref('ba_5m_resource_rtd_frd_deviation_mw'), where=in_market_scope()) }}
