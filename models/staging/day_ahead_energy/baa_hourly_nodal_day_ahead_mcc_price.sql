-- BAAHourlyNodalDayAheadMCCPrice
{{ loaded_rows() }}
