-- BAAHourlyIRDPrice
{{ loaded_rows() }}
