-- BAHourlyResourceIFMTransitionCostAmount
{{ loaded_rows() }}
