-- BABAATransferSystemResourceRTDScheduleFromQty
{{ loaded_rows() }}
