-- BAAHourlyUnboundedIRRequirementMW
{{ loaded_rows() }}
