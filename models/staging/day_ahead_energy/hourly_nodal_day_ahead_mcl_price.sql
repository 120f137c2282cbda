-- HourlyNodalDayAheadMCLPrice
{{ loaded_rows() }}
