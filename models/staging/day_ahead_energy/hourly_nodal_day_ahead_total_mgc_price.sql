-- HourlyNodalDayAheadTotalMGCPrice
{{ loaded_rows() }}
