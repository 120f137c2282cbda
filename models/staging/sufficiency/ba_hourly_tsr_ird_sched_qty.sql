-- BAHourlyTSR_IRDSchedQty
{{ loaded_rows() }}
