-- BAHourlyResourceRTMStartUpCostAmount
{{ loaded_rows() }}
