-- BAHourlyResourceDayAheadBidMaxMW
{{ loaded_rows() }}
