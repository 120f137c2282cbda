-- CAISOWEIMSystemOperationsChargeRate
{{ loaded_rows() }}
