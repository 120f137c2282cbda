-- EDAMHourlyIRUpperThresholdMW
{{ loaded_rows() }}
