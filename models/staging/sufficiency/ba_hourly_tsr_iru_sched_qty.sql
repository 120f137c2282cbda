-- BAHourlyTSR_IRUSchedQty
{{ loaded_rows() }}
