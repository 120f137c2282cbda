-- BAA15MWEIMRSEUpwardShortfallMW
{{ loaded_rows() }}
