-- BABAARTDEnergyTSRScheduleToQuantity
{{ loaded_rows() }}
