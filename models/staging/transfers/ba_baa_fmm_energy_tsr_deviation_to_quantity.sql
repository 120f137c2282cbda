-- BABAAFMMEnergyTSRDeviationToQuantity
{{ loaded_rows() }}
