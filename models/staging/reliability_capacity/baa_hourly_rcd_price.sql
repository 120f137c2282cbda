-- BAAHourlyRCDPrice
{{ loaded_rows() }}
