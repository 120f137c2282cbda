-- Each charge code, a total that it reads, and the rows of a coordinator that make it need that total.
{{ missing_total(
    'FRP_MOVEMENT_ALLOCATION',
    ref('baa_hourly_fru_movement_cost_amount'),
    ref('ba_hourly_metered_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    'FRP_MOVEMENT_ALLOCATION',
    ref('baa_hourly_metered_demand_quantity'),
    ref('ba_hourly_metered_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    'FRU_ALLOCATION',
    ref('baa_15m_fru_tier1_rate'),
    ref('ba_15m_fru_tier1_quantity'),
    when='value <> 0'
) }}
union all
{{ missing_total(
    'FRU_ALLOCATION',
    ref('baa_hourly_fru_tier2_amount'),
    ref('ba_hourly_metered_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    'FRU_ALLOCATION',
    ref('baa_hourly_metered_demand_quantity'),
    ref('ba_hourly_metered_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    'FRP_MOVEMENT_ALLOCATION',
    ref('baa_hourly_frd_movement_cost_amount'),
    ref('ba_hourly_metered_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    'FRD_ALLOCATION',
    ref('baa_15m_frd_tier1_rate'),
    ref('ba_15m_frd_tier1_quantity'),
    when='value <> 0'
) }}
union all
{{ missing_total(
    'FRD_ALLOCATION',
    ref('baa_hourly_frd_tier2_amount'),
    ref('ba_hourly_metered_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    'FRD_ALLOCATION',
    ref('baa_hourly_metered_demand_quantity'),
    ref('ba_hourly_metered_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
