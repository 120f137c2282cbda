-- BAHourlyResourceDayAheadASAwardMW
{{ loaded_rows() }}
