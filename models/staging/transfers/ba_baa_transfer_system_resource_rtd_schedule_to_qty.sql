-- BABAATransferSystemResourceRTDScheduleToQty
{{ loaded_rows() }}
