-- BAHourlyResourceDayAheadLMP
{{ loaded_rows() }}
