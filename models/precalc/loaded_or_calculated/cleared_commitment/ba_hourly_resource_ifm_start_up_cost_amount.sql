-- BAHourlyResourceIFMStartUpCostAmount
{{ loaded_rows() }}
{{ or_calculated(ref('shadow_market_solution'), where="item = 'start_up_cost'") }}
