{{ unallocated(ref('baa_hourly_ancillary_cost_amount'), ref('ba_hourly_metered_demand_allocation_ratio')) }}
