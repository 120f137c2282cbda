-- BAAHourlyDayAheadLAPPrice
{{ loaded_rows() }}
{{ or_calculated(ref('baa_hourly_cleared_load_price')) }}
