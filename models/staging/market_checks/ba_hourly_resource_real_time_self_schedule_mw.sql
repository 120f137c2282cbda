-- BAHourlyResourceRealTimeSelfScheduleMW
{{ loaded_rows() }}
