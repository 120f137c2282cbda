-- BAHourlyResourceRCDBidPrice
{{ loaded_rows() }}
