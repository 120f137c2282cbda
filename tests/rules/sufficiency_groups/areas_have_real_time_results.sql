{{ lacking(ref('baa_15m_weim_rse_up_pass_flag'), ref('baa_market_area_flag')) }}
union all
{{ lacking(ref('baa_15m_weim_rse_down_pass_flag'), ref('baa_market_area_flag')) }}
