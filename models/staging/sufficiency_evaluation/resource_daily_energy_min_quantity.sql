-- ResourceDailyEnergyMinQuantity
{{ loaded_rows() }}
