-- ResourceStorageEfficiencyFactor
{{ loaded_rows() }}
