-- BAAHourlyIRUPrice
{{ loaded_rows() }}
