-- The amounts that reach a statement. CC 8088 includes its pass-through bills; the others add them here (M7, T1).
{{ billed(ref('ba_day_market_services_amount')) }}
union all
{{ billed(ref('ptb_charge_adjustment_gmc_market_services_settlement_amount')) }}
union all
{{ billed(ref('ba_daily_tor_gmc_charge_amount')) }}
union all
{{ billed(ref('ptb_charge_adjustment_gmc_tor_settlement_amount')) }}
union all
select * from {{ ref('market_amounts') }}
union all
{{ billed(ref('ba_daily_rounding_adjustment_amount')) }}
union all
{{ billed(ref('ba_daily_system_operations_amount')) }}
union all
{{ billed(ref('ba_daily_weim_administrative_amount')) }}
union all
{{ billed(ref('ptb_negotiated_award_amount')) }}
