-- BAHourlyResourceRealTimeBidMaxMW
{{ loaded_rows() }}
