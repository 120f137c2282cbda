-- Each charge code, a total or an area price that it reads, and the rows that make a coordinator need it.
{{ missing_total('4989', ref('market_daily_rounding_amount'), ref('ba_daily_rounding_share_amount')) }}
union all
{{ missing_total('4989', ref('market_daily_measured_demand_quantity'), ref('ba_daily_rounding_share_amount')) }}
union all
{{ missing_total(
    '4989',
    ref('market_daily_rounding_leftover_amount'),
    ref('baa_entity_sc_flag'),
    when="baa = 'CISO' and value = 1"
) }}
union all
select
    business_associate,
    baa,
    '4989' as charge_code,
    determinant
from {{ ref('missing_share_inputs') }}
where determinant = 'BASettlementIntervalEIMAreaMeasuredDemand'
union all
select
    business_associate,
    baa,
    '8088' as charge_code,
    determinant
from {{ ref('missing_share_inputs') }}
where determinant = 'BABAAMeteredDemandQuantity' and baa = 'CISO'
union all
-- CC 8088 reads no estimated demand.
{{ missing_total(
    '8088',
    ref('ba_baa_metered_demand_quantity'),
    ref('ba_hourly_estimated_metered_demand_quantity'),
    when="baa = 'CISO' and value <> 0"
) }}
union all
{{ missing_total('4989', ref('market_daily_rounding_leftover_amount'), ref('ba_daily_largest_charges_flag')) }}
