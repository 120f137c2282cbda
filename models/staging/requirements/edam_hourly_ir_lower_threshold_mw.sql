-- EDAMHourlyIRLowerThresholdMW
{{ loaded_rows() }}
