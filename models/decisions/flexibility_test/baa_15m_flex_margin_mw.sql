-- BAA15MFlexMarginMW
{{ by_service(FRU=ref('baa_15m_flex_upward_margin_mw'), FRD=ref('baa_15m_flex_downward_margin_mw')) }}
