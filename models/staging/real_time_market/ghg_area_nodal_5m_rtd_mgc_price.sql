-- GHGAreaNodal5MRTDMGCPrice
{{ loaded_rows() }}
