-- BABAATransferSystemResourceRTDEnergyFromQty
{{ loaded_rows() }}
