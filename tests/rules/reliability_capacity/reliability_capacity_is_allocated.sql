{{ unallocated(ref('baa_hourly_rcu_tier2_amount'), ref('ba_hourly_metered_demand_allocation_ratio')) }}
union all
{{ unallocated(ref('baa_hourly_rcd_tier2_amount'), ref('ba_hourly_metered_demand_allocation_ratio')) }}
union all
{{ unallocated(ref('baa_hourly_rc_transfer_revenue_amount'), ref('ba_hourly_measured_demand_allocation_ratio')) }}
