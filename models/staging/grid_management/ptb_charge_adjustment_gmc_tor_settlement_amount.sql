-- PTBChargeAdjustmentGMCTORSettlementAmount
{{ loaded_rows() }}
