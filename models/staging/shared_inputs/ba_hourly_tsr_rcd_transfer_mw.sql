-- BAHourlyTSRRCDTransferMW
{{ loaded_rows() }}
