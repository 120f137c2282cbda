-- Each charge code, a total that it reads, and the rows of a coordinator that make it need that total.
{{ missing_total(
    'IRU_ALLOCATION',
    ref('baa_hourly_iru_tier1_rate'),
    ref('ba_hourly_iru_tier1_quantity'),
    when='value <> 0'
) }}
union all
{{ missing_total(
    'IRU_ALLOCATION',
    ref('baa_hourly_iru_tier2_amount'),
    ref('ba_hourly_metered_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    'IRU_ALLOCATION',
    ref('baa_hourly_metered_demand_quantity'),
    ref('ba_hourly_metered_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    'IRD_ALLOCATION',
    ref('baa_hourly_ird_tier1_rate'),
    ref('ba_hourly_ird_tier1_quantity'),
    when='value <> 0'
) }}
union all
{{ missing_total(
    'IRD_ALLOCATION',
    ref('baa_hourly_ird_tier2_amount'),
    ref('ba_hourly_metered_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    'IRD_ALLOCATION',
    ref('baa_hourly_metered_demand_quantity'),
    ref('ba_hourly_metered_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    'IR_TRANSFER_REVENUE',
    ref('baa_hourly_ir_transfer_revenue_amount'),
    ref('ba_hourly_measured_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    'IR_TRANSFER_REVENUE',
    ref('baa_hourly_measured_demand_quantity'),
    ref('ba_hourly_measured_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    'IR_TRANSFER_REVENUE',
    ref('tsr_daily_ir_pathway2_revenue_amount'),
    ref('ba_transfer_pathway2_holder_flag'),
    when='value = 1'
) }}
union all
{{ missing_total(
    'IR_CONGESTION',
    ref('baa_hourly_ir_congestion_amount'),
    ref('ba_hourly_entity_allocation_ratio')
) }}
