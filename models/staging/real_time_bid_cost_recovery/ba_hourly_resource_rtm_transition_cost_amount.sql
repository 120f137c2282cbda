-- BAHourlyResourceRTMTransitionCostAmount
{{ loaded_rows() }}
