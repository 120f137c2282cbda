-- BAHourlyTSRIRDTransferMW
{{ loaded_rows() }}
