-- BAAHourlyMPMRSIRatio
{{ loaded_rows() }}
