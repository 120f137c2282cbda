-- HourlyTotalRegDownQSP
{{ loaded_rows() }}
