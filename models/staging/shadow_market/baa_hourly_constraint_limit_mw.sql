-- BAAHourlyConstraintLimitMW
{{ loaded_rows() }}
