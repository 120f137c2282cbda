-- GHGAreaHourlyDayAheadAppliedPrice
-- depends_on: {{ ref('baa_partial_ghg_area_flag') }}
{{ ghg_area_price(
    loaded=ref('ghg_area_hourly_day_ahead_price'),
    resource_nodes=ref('ba_resource_pricing_node_flag'),
    members=ref('baa_ghg_area_flag'),
    lmp=ref('hourly_nodal_day_ahead_lmp'),
    energy=ref('hourly_nodal_day_ahead_mec_price'),
    ghg=ref('hourly_nodal_day_ahead_total_mgc_price')
) }}
