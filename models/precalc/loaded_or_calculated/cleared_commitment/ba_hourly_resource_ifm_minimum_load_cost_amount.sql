-- BAHourlyResourceIFMMinimumLoadCostAmount
{{ loaded_rows() }}
{{ or_calculated(ref('shadow_market_solution'), where="item = 'minimum_load_cost'") }}
