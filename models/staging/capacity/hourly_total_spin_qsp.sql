-- HourlyTotalSpinQSP
{{ loaded_rows() }}
