-- BAHourlyResourceRTMMinimumLoadCostAmount
{{ loaded_rows() }}
