-- BAHourlyResRCDAwardedQuantity
{{ loaded_rows() }}
