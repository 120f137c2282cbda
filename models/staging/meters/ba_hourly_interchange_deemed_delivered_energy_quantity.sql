-- BAHourlyInterchangeDeemedDeliveredEnergyQuantity
{{ loaded_rows() }}
