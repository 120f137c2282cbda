-- BABAARTDEnergyTSRDeviationFromQuantity
{{ loaded_rows() }}
