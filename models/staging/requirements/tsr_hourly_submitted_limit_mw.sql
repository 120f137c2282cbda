-- TSRHourlySubmittedLimitMW
{{ loaded_rows() }}
