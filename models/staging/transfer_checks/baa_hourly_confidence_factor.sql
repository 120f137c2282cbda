-- BAAHourlyConfidenceFactor
{{ loaded_rows() }}
