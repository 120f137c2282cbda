-- HourlyTotalNonSpinQSP
{{ loaded_rows() }}
