-- BAHourlyTSR_IRUSchedQty
{{ loaded_rows() }}
{{ or_calculated(ref('ba_hourly_tsr_cleared_mw'), where="service = 'IRU' and value < 0", sign=-1) }}
