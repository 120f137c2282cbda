-- BAHourlyResourceInitialOutputMW
{{ loaded_rows() }}
