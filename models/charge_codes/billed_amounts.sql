-- The amounts that reach a statement. CC 8088 includes its pass-through bills; the others add them here (M7, T1).
{{ billed('4560', ref('ba_day_market_services_amount')) }}
union all
{{ billed('4560', ref('ptb_charge_adjustment_gmc_market_services_settlement_amount')) }}
union all
{{ billed('4563', ref('ba_daily_tor_gmc_charge_amount')) }}
union all
{{ billed('4563', ref('ptb_charge_adjustment_gmc_tor_settlement_amount')) }}
union all
{{ billed('8088', ref('ba_edam_rse_surcharge_alloc_amount')) }}
