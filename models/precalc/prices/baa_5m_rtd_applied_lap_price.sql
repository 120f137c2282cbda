-- BAA5MRTDAppliedLAPPrice
{{ area_load_price(
    loaded=ref('baa_5m_rtd_lap_price'),
    resource_nodes=ref('ba_resource_pricing_node_flag'),
    lmp=ref('nodal_5m_rtd_lmp'),
    energy=ref('nodal_5m_rtd_mec_price')
) }}
