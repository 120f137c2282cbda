-- BAHourlyResourceIFMStartUpCostAmount
{{ loaded_rows() }}
