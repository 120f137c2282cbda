-- BAAHourlyIRDHubSurplusMW
{{ loaded_rows() }}
{{ or_calculated(ref('shadow_market_solution'), where="item = 'surplus' and service = 'IRD'") }}
