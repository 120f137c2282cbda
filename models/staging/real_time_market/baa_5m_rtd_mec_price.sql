-- BAA5MRTDMECPrice
{{ loaded_rows() }}
