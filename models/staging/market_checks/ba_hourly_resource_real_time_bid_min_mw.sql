-- BAHourlyResourceRealTimeBidMinMW
{{ loaded_rows() }}
