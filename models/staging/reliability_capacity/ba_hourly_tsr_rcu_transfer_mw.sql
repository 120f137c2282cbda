-- BAHourlyTSRRCUTransferMW
{{ loaded_rows() }}
