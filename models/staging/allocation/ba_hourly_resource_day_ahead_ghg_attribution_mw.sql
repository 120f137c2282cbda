-- BAHourlyResourceDayAheadGHGAttributionMW
{{ loaded_rows() }}
