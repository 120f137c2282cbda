{{ unallocated(ref('baa_hourly_iru_tier2_amount'), ref('ba_hourly_metered_demand_allocation_ratio')) }}
union all
{{ unallocated(ref('baa_hourly_ird_tier2_amount'), ref('ba_hourly_metered_demand_allocation_ratio')) }}
union all
{{ unallocated(ref('baa_hourly_ir_transfer_revenue_amount'), ref('ba_hourly_measured_demand_allocation_ratio')) }}
union all
{{ unallocated(ref('baa_hourly_ir_congestion_amount'), ref('ba_hourly_entity_allocation_ratio')) }}
