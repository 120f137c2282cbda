-- BAResourceRTDManualDispatchEnergyQty
{{ loaded_rows() }}
