-- BAHourlyTSRRCUTransferMW
{{ loaded_rows() }}
{{ or_calculated(ref('ba_hourly_tsr_cleared_mw'), where="service = 'RCU'") }}
