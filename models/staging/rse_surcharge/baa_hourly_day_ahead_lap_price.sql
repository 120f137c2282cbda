-- BAAHourlyDayAheadLAPPrice
{{ loaded_rows() }}
