-- BABAATransferSystemResourceBaseScheduleEnergyTransferFromQty
{{ loaded_rows() }}
