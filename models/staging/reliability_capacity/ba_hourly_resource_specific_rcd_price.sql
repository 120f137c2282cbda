-- BAHourlyResourceSpecificRCDPrice
{{ loaded_rows() }}
