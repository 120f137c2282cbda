-- BABAATransferSystemResourceDAEnergyTransferFromQty
{{ loaded_rows() }}
