-- Each charge code, a total that it reads, and the rows of a coordinator that make it need that total.
{{ missing_total(
    'RUC_BCR_ALLOCATION',
    ref('baa_hourly_ruc_bcr_tier1_rate'),
    ref('ba_hourly_ruc_bcr_tier1_quantity'),
    when='value <> 0'
) }}
union all
{{ missing_total(
    'RUC_BCR_ALLOCATION',
    ref('baa_hourly_ruc_bcr_tier2_amount'),
    ref('ba_hourly_metered_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    'RUC_BCR_ALLOCATION',
    ref('baa_hourly_metered_demand_quantity'),
    ref('ba_hourly_metered_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    'RTM_BCR_ALLOCATION',
    ref('baa_hourly_rtm_net_bcr_amount'),
    ref('ba_hourly_measured_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    'RTM_BCR_ALLOCATION',
    ref('baa_hourly_measured_demand_quantity'),
    ref('ba_hourly_measured_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
