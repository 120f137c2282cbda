-- BAANodal5MRTDMCCPrice
{{ loaded_rows() }}
