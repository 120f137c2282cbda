-- BAHourlyResourceDayAheadSelfScheduleMW
{{ loaded_rows() }}
