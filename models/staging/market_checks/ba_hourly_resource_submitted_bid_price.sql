-- BAHourlyResourceSubmittedBidPrice
{{ loaded_rows() }}
