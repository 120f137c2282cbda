{{ lacking(
    ref('ba_baa_metered_demand_quantity'),
    ref('da_load_schedule'),
    where="baa = 'CISO' and " ~ in_market_scope()
) }}
