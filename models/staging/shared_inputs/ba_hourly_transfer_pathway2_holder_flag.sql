-- BAHourlyTransferPathway2HolderFlag
{{ loaded_rows() }}
