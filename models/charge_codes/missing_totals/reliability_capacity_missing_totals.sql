-- Each charge code, a total that it reads, and the rows of a coordinator that make it need that total.
{{ missing_total(
    'RCU_ALLOCATION',
    ref('baa_hourly_rcu_tier1_rate'),
    ref('ba_hourly_rcu_tier1_quantity'),
    when='value <> 0'
) }}
union all
{{ missing_total(
    'RCU_ALLOCATION',
    ref('baa_hourly_rcu_tier2_amount'),
    ref('ba_hourly_metered_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    'RCU_ALLOCATION',
    ref('baa_hourly_metered_demand_quantity'),
    ref('ba_hourly_metered_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    'RCD_ALLOCATION',
    ref('baa_hourly_rcd_tier1_rate'),
    ref('ba_hourly_rcd_tier1_quantity'),
    when='value <> 0'
) }}
union all
{{ missing_total(
    'RCD_ALLOCATION',
    ref('baa_hourly_rcd_tier2_amount'),
    ref('ba_hourly_metered_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    'RCD_ALLOCATION',
    ref('baa_hourly_metered_demand_quantity'),
    ref('ba_hourly_metered_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    'RC_TRANSFER_REVENUE',
    ref('baa_hourly_rc_transfer_revenue_amount'),
    ref('ba_hourly_measured_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    'RC_TRANSFER_REVENUE',
    ref('baa_hourly_measured_demand_quantity'),
    ref('ba_hourly_measured_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    'RC_TRANSFER_REVENUE',
    ref('tsr_daily_rc_pathway2_revenue_amount'),
    ref('ba_transfer_pathway2_holder_flag'),
    when='value = 1'
) }}
