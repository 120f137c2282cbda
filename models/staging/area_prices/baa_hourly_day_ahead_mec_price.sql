-- BAAHourlyDayAheadMECPrice
{{ loaded_rows() }}
