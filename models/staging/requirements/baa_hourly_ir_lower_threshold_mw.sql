-- BAAHourlyIRLowerThresholdMW
{{ loaded_rows() }}
