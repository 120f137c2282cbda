{{ unallocated(
    ref('baa_hourly_real_time_transfer_revenue_amount'),
    ref('ba_hourly_measured_demand_allocation_ratio')
) }}
union all
{{ unallocated(ref('baa_hourly_ufe_amount'), ref('ba_hourly_metered_demand_allocation_ratio')) }}
union all
{{ unallocated(ref('contract_daily_real_time_credit_amount'), ref('ba_contract_financial_sc_flag')) }}
union all
{{ unallocated(ref('baa_5m_real_time_congestion_offset_amount'), ref('ba_5m_measured_demand_allocation_ratio')) }}
union all
{{ unallocated(ref('baa_5m_real_time_loss_offset_amount'), ref('ba_5m_measured_demand_allocation_ratio')) }}
union all
{{ unallocated(ref('baa_5m_imbalance_offset_amount'), ref('ba_5m_measured_demand_allocation_ratio')) }}
union all
{{ unallocated(ref('ghg_area_hourly_real_time_offset_amount'), ref('baa_hourly_real_time_ghg_area_demand_ratio')) }}
union all
{{ unallocated(ref('baa_hourly_real_time_ghg_offset_amount'), ref('ba_hourly_area_metered_demand_ratio')) }}
