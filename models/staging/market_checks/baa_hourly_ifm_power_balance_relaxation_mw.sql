-- BAAHourlyIFMPowerBalanceRelaxationMW
{{ loaded_rows() }}
