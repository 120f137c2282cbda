-- BAHourlyResourceDABalancedTotalContractUsage
{{ loaded_rows() }}
