{{ lacking(ref('ba_resource_pricing_node_flag'), ref('ba_hourly_resource_day_ahead_quantity')) }}
union all
{{ lacking(ref('hourly_nodal_day_ahead_lmp'), ref('ba_hourly_resource_nodal_day_ahead_quantity')) }}
union all
{{ lacking(ref('hourly_nodal_day_ahead_lmp'), ref('ba_hourly_nodal_virtual_award_mw')) }}
union all
{{ lacking(ref('hourly_nodal_day_ahead_lmp'), ref('ba_hourly_day_ahead_contract_schedule_mw')) }}
union all
{{ lacking(ref('ghg_area_hourly_day_ahead_price'), ref('ba_hourly_resource_day_ahead_ghg_attribution_mw')) }}
union all
{{ lacking(ref('baa_hourly_day_ahead_mec_price'), ref('ba_hourly_resource_nodal_day_ahead_quantity')) }}
union all
{{ lacking(ref('baa_hourly_day_ahead_mec_price'), ref('ba_hourly_tsr_day_ahead_energy_quantity')) }}
