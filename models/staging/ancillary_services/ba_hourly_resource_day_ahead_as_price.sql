-- BAHourlyResourceDayAheadASPrice
{{ loaded_rows() }}
