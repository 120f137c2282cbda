-- BAAHourlyDayAheadAppliedLAPPrice
{{ area_load_price(
    loaded=ref('baa_hourly_day_ahead_lap_price'),
    resource_nodes=ref('ba_resource_pricing_node_flag'),
    lmp=ref('hourly_nodal_day_ahead_lmp'),
    energy=ref('hourly_nodal_day_ahead_mec_price')
) }}
