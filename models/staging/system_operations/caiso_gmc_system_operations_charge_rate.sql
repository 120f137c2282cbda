-- CAISOGMCSystemOperationsChargeRate
{{ loaded_rows() }}
