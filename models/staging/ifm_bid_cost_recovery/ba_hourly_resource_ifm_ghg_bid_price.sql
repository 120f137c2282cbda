-- BAHourlyResourceIFMGHGBidPrice
{{ loaded_rows() }}
