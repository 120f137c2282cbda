-- BAA15MWEIMRSEUpPassFlag
{{ loaded_rows() }}
{{ or_calculated(ref('baa_15m_shadow_flex_pass_flag'), where="service = 'FRU'") }}
