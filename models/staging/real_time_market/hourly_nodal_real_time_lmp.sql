-- HourlyNodalRealTimeLMP
{{ loaded_rows() }}
