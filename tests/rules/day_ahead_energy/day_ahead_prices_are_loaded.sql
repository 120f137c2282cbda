-- A participant's line that lacks an area's price is not verifiable instead (O7).
{{ lacking(ref('ba_resource_pricing_node_flag'), ref('ba_hourly_resource_day_ahead_quantity')) }}
union all
{{ lacking(
    ref('hourly_nodal_day_ahead_lmp'),
    ref('ba_hourly_resource_nodal_day_ahead_quantity'),
    where=in_market_scope()
) }}
union all
{{ lacking(
    ref('hourly_nodal_day_ahead_lmp'),
    ref('ba_hourly_resource_nodal_day_ahead_quantity'),
    where='not ' ~ in_market_scope(),
    unless=ref('ba_hourly_resource_day_ahead_lmp')
) }}
union all
{{ lacking(ref('hourly_nodal_day_ahead_lmp'), ref('ba_hourly_nodal_virtual_award_mw')) }}
union all
{{ lacking(ref('hourly_nodal_day_ahead_lmp'), ref('ba_hourly_day_ahead_contract_schedule_mw')) }}
union all
{{ lacking(
    ref('ghg_area_hourly_day_ahead_applied_price'),
    ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'),
    where=in_market_scope()
) }}
union all
{{ lacking(
    ref('baa_hourly_day_ahead_applied_mec_price'),
    ref('ba_hourly_resource_nodal_day_ahead_quantity'),
    where=in_market_scope(),
    unless=ref('hourly_nodal_day_ahead_mec_price')
) }}
union all
{{ lacking(
    ref('baa_hourly_day_ahead_applied_mec_price'),
    ref('ba_hourly_tsr_day_ahead_energy_quantity'),
    where=in_market_scope()
) }}
