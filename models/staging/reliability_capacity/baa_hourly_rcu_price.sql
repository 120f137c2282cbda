-- BAAHourlyRCUPrice
{{ loaded_rows() }}
