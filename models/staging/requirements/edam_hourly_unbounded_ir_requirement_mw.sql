-- EDAMHourlyUnboundedIRRequirementMW
{{ loaded_rows() }}
