-- ConstraintHourlyShiftFactor
{{ loaded_rows() }}
