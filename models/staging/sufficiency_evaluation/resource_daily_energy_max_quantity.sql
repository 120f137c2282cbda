-- ResourceDailyEnergyMaxQuantity
{{ loaded_rows() }}
