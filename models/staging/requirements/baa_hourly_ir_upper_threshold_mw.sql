-- BAAHourlyIRUpperThresholdMW
{{ loaded_rows() }}
