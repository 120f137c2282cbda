-- BAAHourlyRUCPowerBalanceRelaxationMW
{{ loaded_rows() }}
