-- BAA15MFMMAppliedMECPrice
{{ area_energy_price(
    loaded=ref('baa_15m_fmm_mec_price'),
    resource_nodes=ref('ba_resource_pricing_node_flag'),
    lmp=ref('nodal_15m_fmm_lmp'),
    energy=ref('nodal_15m_fmm_mec_price')
) }}
