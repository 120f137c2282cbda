-- BABAATransferSystemResourceBaseScheduleEnergyTransferToQty
{{ loaded_rows() }}
