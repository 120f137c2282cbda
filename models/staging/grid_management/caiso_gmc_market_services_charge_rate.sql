-- CAISOGMCMarketServicesChargeRate
{{ loaded_rows() }}
