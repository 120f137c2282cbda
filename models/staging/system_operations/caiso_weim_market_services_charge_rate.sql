-- CAISOWEIMMarketServicesChargeRate
{{ loaded_rows() }}
