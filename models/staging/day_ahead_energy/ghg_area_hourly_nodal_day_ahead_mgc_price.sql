-- GHGAreaHourlyNodalDayAheadMGCPrice
{{ loaded_rows() }}
