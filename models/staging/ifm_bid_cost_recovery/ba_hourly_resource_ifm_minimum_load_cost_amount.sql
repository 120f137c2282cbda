-- BAHourlyResourceIFMMinimumLoadCostAmount
{{ loaded_rows() }}
