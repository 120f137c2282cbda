-- BAAHourlyRUCPowerBalanceRelaxationMW
{{ loaded_rows() }}
{{ or_calculated(ref('shadow_market_solution'), where="item = 'relaxation' and label = 'RUC'") }}
