-- BAHourlyResourceIFMEnergyBidPrice
{{ loaded_rows() }}
