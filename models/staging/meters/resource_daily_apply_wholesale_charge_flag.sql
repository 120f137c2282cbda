-- ResourceDailyApplyWholesaleChargeFlag
{{ loaded_rows() }}
