-- CAISOGMCTORChargeRate
{{ loaded_rows() }}
