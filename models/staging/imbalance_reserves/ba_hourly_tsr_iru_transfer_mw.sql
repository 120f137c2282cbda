-- BAHourlyTSRIRUTransferMW
{{ loaded_rows() }}
