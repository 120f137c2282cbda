-- BAHourlyResourceRealTimeGHGBidMW
{{ loaded_rows() }}
