-- HourlyNodalRCUPrice
{{ loaded_rows() }}
