{{ unallocated(ref('group_15m_fru_movement_cost_amount'), ref('baa_15m_fru_group_load_ratio')) }}
union all
{{ unallocated(ref('baa_hourly_fru_movement_cost_amount'), ref('ba_hourly_metered_demand_allocation_ratio')) }}
union all
{{ unallocated(ref('group_15m_fru_tier2_amount'), ref('baa_15m_fru_group_load_ratio')) }}
union all
{{ unallocated(ref('baa_hourly_fru_tier2_amount'), ref('ba_hourly_metered_demand_allocation_ratio')) }}
union all
{{ unallocated(ref('group_15m_frd_movement_cost_amount'), ref('baa_15m_frd_group_load_ratio')) }}
union all
{{ unallocated(ref('baa_hourly_frd_movement_cost_amount'), ref('ba_hourly_metered_demand_allocation_ratio')) }}
union all
{{ unallocated(ref('group_15m_frd_tier2_amount'), ref('baa_15m_frd_group_load_ratio')) }}
union all
{{ unallocated(ref('baa_hourly_frd_tier2_amount'), ref('ba_hourly_metered_demand_allocation_ratio')) }}
