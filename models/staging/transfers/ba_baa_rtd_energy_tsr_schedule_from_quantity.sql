-- BABAARTDEnergyTSRScheduleFromQuantity
{{ loaded_rows() }}
