-- ResourceMinimumLoadCostAmount
{{ loaded_rows() }}
