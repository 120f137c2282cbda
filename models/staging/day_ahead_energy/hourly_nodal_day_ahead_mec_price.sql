-- HourlyNodalDayAheadMECPrice
{{ loaded_rows() }}
