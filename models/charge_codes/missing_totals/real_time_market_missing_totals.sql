-- Each charge code, a total that it reads, and the rows of a coordinator that make it need that total.
{{ missing_total(
    '8470',
    ref('baa_hourly_real_time_transfer_revenue_amount'),
    ref('ba_hourly_measured_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    '8470',
    ref('baa_hourly_measured_demand_quantity'),
    ref('ba_hourly_measured_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    '8470',
    ref('tsr_daily_real_time_pathway2_revenue_amount'),
    ref('ba_transfer_pathway2_holder_flag'),
    when='value = 1'
) }}
union all
{{ missing_total(
    '6474',
    ref('baa_hourly_ufe_amount'),
    ref('ba_hourly_metered_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    '6474',
    ref('baa_hourly_metered_demand_quantity'),
    ref('ba_hourly_metered_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    '64740',
    ref('baa_hourly_ufe_amount'),
    ref('ba_hourly_metered_demand_allocation_ratio'),
    when="baa <> 'CISO'"
) }}
union all
{{ missing_total(
    '6788',
    ref('contract_daily_real_time_credit_amount'),
    ref('ba_contract_financial_sc_flag'),
    when='value = 1'
) }}
union all
{{ missing_total(
    '6774',
    ref('baa_5m_real_time_congestion_offset_amount'),
    ref('ba_5m_measured_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    '6774',
    ref('baa_5m_measured_demand_quantity'),
    ref('ba_5m_measured_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    '67740',
    ref('baa_5m_real_time_congestion_offset_amount'),
    ref('ba_5m_measured_demand_allocation_ratio'),
    when="baa <> 'CISO'"
) }}
union all
{{ missing_total(
    'RT_LOSS_OFFSET',
    ref('baa_5m_real_time_loss_offset_amount'),
    ref('ba_5m_measured_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    'RT_LOSS_OFFSET',
    ref('baa_5m_measured_demand_quantity'),
    ref('ba_5m_measured_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    '6477',
    ref('baa_5m_imbalance_offset_amount'),
    ref('ba_5m_measured_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    '6477',
    ref('baa_5m_measured_demand_quantity'),
    ref('ba_5m_measured_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
{{ missing_total(
    '64770',
    ref('baa_5m_imbalance_offset_amount'),
    ref('ba_5m_measured_demand_allocation_ratio'),
    when="baa <> 'CISO'"
) }}
union all
{{ missing_total(
    'RT_GHG_OFFSET',
    ref('baa_hourly_real_time_ghg_offset_amount'),
    ref('ba_hourly_area_metered_demand_ratio')
) }}
union all
{{ missing_total(
    'RT_GHG_OFFSET',
    ref('baa_hourly_metered_demand_quantity'),
    ref('ba_hourly_area_metered_demand_ratio')
) }}
