-- BAHourlyResourceGHGBidMW
{{ loaded_rows() }}
