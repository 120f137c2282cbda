-- GHGArea15MFMMAppliedPrice
-- depends_on: {{ ref('baa_partial_ghg_area_flag') }}
{{ ghg_area_price(
    loaded=ref('ghg_area_15m_fmm_price'),
    resource_nodes=ref('ba_resource_pricing_node_flag'),
    members=ref('baa_real_time_ghg_area_flag'),
    lmp=ref('nodal_15m_fmm_lmp'),
    energy=ref('nodal_15m_fmm_mec_price'),
    ghg=ref('nodal_15m_fmm_total_mgc_price')
) }}
