-- BABAATransferSystemResourceDAEnergyTransferToQty
{{ loaded_rows() }}
