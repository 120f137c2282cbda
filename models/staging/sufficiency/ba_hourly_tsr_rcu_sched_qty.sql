-- BAHourlyTSR_RCUSchedQty
{{ loaded_rows() }}
