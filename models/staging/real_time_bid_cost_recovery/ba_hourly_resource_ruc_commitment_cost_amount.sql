-- BAHourlyResourceRUCCommitmentCostAmount
{{ loaded_rows() }}
