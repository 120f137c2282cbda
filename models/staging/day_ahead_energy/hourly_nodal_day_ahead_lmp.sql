-- HourlyNodalDayAheadLMP
{{ loaded_rows() }}
