-- BAHourlyResourceRTMEnergyBidPrice
{{ loaded_rows() }}
