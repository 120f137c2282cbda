-- ConstraintReverseLimitMW
{{ loaded_rows() }}
