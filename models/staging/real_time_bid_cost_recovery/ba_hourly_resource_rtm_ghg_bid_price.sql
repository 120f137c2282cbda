-- BAHourlyResourceRTMGHGBidPrice
{{ loaded_rows() }}
