-- BAA15MWEIMRSEUpwardShortfallMW
{{ loaded_rows() }}
{{ or_calculated(ref('baa_15m_shadow_flex_shortfall_mw')) }}
