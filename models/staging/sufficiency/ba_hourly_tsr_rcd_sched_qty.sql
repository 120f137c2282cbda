-- BAHourlyTSR_RCDSchedQty
{{ loaded_rows() }}
