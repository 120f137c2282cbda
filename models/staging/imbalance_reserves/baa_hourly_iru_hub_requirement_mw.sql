-- BAAHourlyIRUHubRequirementMW
{{ loaded_rows() }}
