-- BAAHourlyIRDHubRequirementMW
{{ loaded_rows() }}
