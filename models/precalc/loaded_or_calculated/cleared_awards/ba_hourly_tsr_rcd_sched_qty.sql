-- BAHourlyTSR_RCDSchedQty
{{ loaded_rows() }}
{{ or_calculated(ref('ba_hourly_tsr_cleared_mw'), where="service = 'RCD' and value < 0", sign=-1) }}
