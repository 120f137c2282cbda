-- ConstraintShiftFactor
{{ loaded_rows() }}
