-- BAHourlyResourceDayAheadBidMinMW
{{ loaded_rows() }}
