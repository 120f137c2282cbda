-- BAResourceRealTimeDEBPrice
{{ loaded_rows() }}
