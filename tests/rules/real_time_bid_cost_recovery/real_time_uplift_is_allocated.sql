{{ unallocated(ref('baa_hourly_ruc_bcr_tier2_amount'), ref('ba_hourly_metered_demand_allocation_ratio')) }}
union all
{{ unallocated(ref('baa_hourly_rtm_net_bcr_amount'), ref('ba_hourly_measured_demand_allocation_ratio')) }}
