-- HourlyTotalRegUpQSP
{{ loaded_rows() }}
