-- HardEnergyBidCapPrice
{{ loaded_rows() }}
