{{ unallocated(ref('baa_hourly_aet_amount'), ref('ba_hourly_measured_demand_allocation_ratio')) }}
