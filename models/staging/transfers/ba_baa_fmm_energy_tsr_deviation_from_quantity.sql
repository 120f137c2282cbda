-- BABAAFMMEnergyTSRDeviationFromQuantity
{{ loaded_rows() }}
