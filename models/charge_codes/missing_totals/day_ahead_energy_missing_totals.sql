-- Each charge code, a total that it reads, and the rows of a coordinator that make it need that total.
{{ missing_total(
    'DA_CONTRACT_CREDIT',
    ref('contract_daily_credit_amount'),
    ref('ba_contract_financial_sc_flag'),
    when='value = 1'
) }}
union all
{{ missing_total(
    'DA_TRANSFER_REVENUE',
    ref('baa_hourly_day_ahead_energy_transfer_revenue_amount'),
    ref('ba_hourly_measured_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    'DA_TRANSFER_REVENUE',
    ref('baa_hourly_measured_demand_quantity'),
    ref('ba_hourly_measured_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    'DA_TRANSFER_REVENUE',
    ref('tsr_daily_day_ahead_energy_pathway2_revenue_amount'),
    ref('ba_transfer_pathway2_holder_flag'),
    when='value = 1'
) }}
union all
{{ missing_total(
    'DA_CONGESTION',
    ref('baa_hourly_day_ahead_congestion_amount'),
    ref('ba_hourly_entity_allocation_ratio')
) }}
union all
{{ missing_total(
    'DA_LOSS_OFFSET',
    ref('baa_hourly_day_ahead_loss_offset_amount'),
    ref('ba_hourly_measured_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    'DA_LOSS_OFFSET',
    ref('baa_hourly_measured_demand_quantity'),
    ref('ba_hourly_measured_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    'DA_GHG_OFFSET',
    ref('baa_hourly_day_ahead_ghg_offset_amount'),
    ref('ba_hourly_area_metered_demand_ratio')
) }}
union all
{{ missing_total(
    'DA_GHG_OFFSET',
    ref('baa_hourly_metered_demand_quantity'),
    ref('ba_hourly_area_metered_demand_ratio')
) }}
union all
{{ missing_total(
    'DA_ENERGY_OFFSET',
    ref('baa_hourly_day_ahead_energy_offset_amount'),
    ref('ba_hourly_measured_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    'DA_ENERGY_OFFSET',
    ref('baa_hourly_measured_demand_quantity'),
    ref('ba_hourly_measured_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
