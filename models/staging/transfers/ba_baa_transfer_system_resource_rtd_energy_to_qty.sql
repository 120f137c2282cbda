-- BABAATransferSystemResourceRTDEnergyToQty
{{ loaded_rows() }}
