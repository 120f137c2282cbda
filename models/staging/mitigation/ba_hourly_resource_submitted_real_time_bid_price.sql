-- BAHourlyResourceSubmittedRealTimeBidPrice
{{ loaded_rows() }}
