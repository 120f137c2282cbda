-- BAHourlyResourceCapacityBidMW
{{ loaded_rows() }}
