-- SoftEnergyBidCapPrice
{{ loaded_rows() }}
