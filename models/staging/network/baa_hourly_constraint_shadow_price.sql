-- BAAHourlyConstraintShadowPrice
{{ loaded_rows() }}
