-- BAA5MRTDPowerBalanceRelaxationMW
{{ loaded_rows() }}
