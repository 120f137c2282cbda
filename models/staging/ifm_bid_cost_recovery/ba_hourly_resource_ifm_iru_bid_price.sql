-- BAHourlyResourceIFMIRUBidPrice
{{ loaded_rows() }}
