-- BABAARTDEnergyTSRDeviationToQuantity
{{ loaded_rows() }}
