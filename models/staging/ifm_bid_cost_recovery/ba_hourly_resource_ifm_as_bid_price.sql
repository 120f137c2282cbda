-- BAHourlyResourceIFMASBidPrice
{{ loaded_rows() }}
