-- BAHourlyResIRDScheduleQuantity
{{ loaded_rows() }}
