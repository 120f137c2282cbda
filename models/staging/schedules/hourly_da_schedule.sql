-- HourlyDASchedule
{{ loaded_rows() }}
