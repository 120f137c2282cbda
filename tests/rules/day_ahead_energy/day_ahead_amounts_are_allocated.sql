{{ unallocated(
    ref('baa_hourly_day_ahead_energy_transfer_revenue_amount'),
    ref('ba_hourly_measured_demand_allocation_ratio')
) }}
union all
{{ unallocated(ref('baa_hourly_day_ahead_congestion_amount'), ref('ba_hourly_entity_allocation_ratio')) }}
union all
{{ unallocated(ref('baa_hourly_day_ahead_loss_offset_amount'), ref('ba_hourly_measured_demand_allocation_ratio')) }}
union all
{{ unallocated(ref('ghg_area_hourly_day_ahead_offset_amount'), ref('baa_hourly_ghg_area_demand_ratio')) }}
union all
{{ unallocated(ref('baa_hourly_day_ahead_ghg_offset_amount'), ref('ba_hourly_area_metered_demand_ratio')) }}
union all
{{ unallocated(ref('baa_hourly_day_ahead_energy_offset_amount'), ref('ba_hourly_measured_demand_allocation_ratio')) }}
union all
{{ unallocated(ref('contract_daily_credit_amount'), ref('ba_contract_financial_sc_flag')) }}
union all
{{ unallocated(ref('tsr_daily_day_ahead_energy_pathway2_revenue_amount'), ref('ba_transfer_pathway2_holder_flag')) }}
