-- ResourceStartUpCostAmount
{{ loaded_rows() }}
