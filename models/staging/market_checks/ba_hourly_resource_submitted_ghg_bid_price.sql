-- BAHourlyResourceSubmittedGHGBidPrice
{{ loaded_rows() }}
