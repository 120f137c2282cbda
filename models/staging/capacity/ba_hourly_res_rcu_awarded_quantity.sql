-- BAHourlyResRCUAwardedQuantity
{{ loaded_rows() }}
