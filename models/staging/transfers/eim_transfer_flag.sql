-- EIMTransferFlag
{{ loaded_rows() }}
