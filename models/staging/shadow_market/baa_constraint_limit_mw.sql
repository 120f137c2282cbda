-- BAAConstraintLimitMW
{{ loaded_rows() }}
