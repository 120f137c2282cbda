{{ unallocated(ref('baa_hourly_ifm_bcr_tier2_amount'), ref('ba_hourly_measured_demand_allocation_ratio')) }}
