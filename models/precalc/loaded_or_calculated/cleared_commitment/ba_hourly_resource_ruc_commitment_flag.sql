-- BAHourlyResourceRUCCommitmentFlag
{{ loaded_rows() }}
{{ or_calculated(ref('shadow_market_solution'), where="item = 'commitment' and label = 'RUC'") }}
