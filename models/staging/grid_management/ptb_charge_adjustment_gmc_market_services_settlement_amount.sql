-- PTBChargeAdjustmentGMCMarketServicesSettlementAmount
{{ loaded_rows() }}
