-- HourlyNodalDayAheadTotalMCCPrice
{{ loaded_rows() }}
