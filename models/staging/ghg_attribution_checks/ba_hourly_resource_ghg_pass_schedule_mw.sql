-- BAHourlyResourceGHGPassScheduleMW
{{ loaded_rows() }}
