-- BAHourlyResourceSpecificRCUPrice
{{ loaded_rows() }}
