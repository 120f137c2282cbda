-- HourlyNodalRCDPrice
{{ loaded_rows() }}
