-- BAResourceFMMManualDispatchEnergyQty
{{ loaded_rows() }}
