-- BAHourlyResIRUScheduleQuantity
{{ loaded_rows() }}
