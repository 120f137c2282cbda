-- BAHourlyResourceRCUBidPrice
{{ loaded_rows() }}
