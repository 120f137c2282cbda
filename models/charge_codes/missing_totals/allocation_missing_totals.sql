-- Each charge code, a total that it reads, and the rows of a coordinator that make it need that total.
{{ missing_total(
    '4989',
    ref('market_daily_rounding_amount'),
    ref('ba_daily_rounding_share_amount')
) }}
union all
{{ missing_total(
    '4989',
    ref('market_daily_measured_demand_quantity'),
    ref('ba_daily_rounding_share_amount')
) }}
union all
{{ missing_total(
    '4989',
    ref('market_daily_rounding_leftover_amount'),
    ref('baa_entity_sc_flag'),
    when="baa = 'CISO' and value = 1"
) }}
