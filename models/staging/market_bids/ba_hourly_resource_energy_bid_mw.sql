-- BAHourlyResourceEnergyBidMW
{{ loaded_rows() }}
