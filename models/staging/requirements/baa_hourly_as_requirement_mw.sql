-- BAAHourlyASRequirementMW
{{ loaded_rows() }}
