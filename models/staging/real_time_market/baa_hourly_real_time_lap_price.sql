-- BAAHourlyRealTimeLAPPrice
{{ loaded_rows() }}
