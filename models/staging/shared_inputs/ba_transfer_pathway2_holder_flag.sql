-- BATransferPathway2HolderFlag
{{ loaded_rows() }}
