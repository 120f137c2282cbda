-- GHGArea5MRTDAppliedPrice
-- depends_on: {{ ref('baa_partial_ghg_area_flag') }}
{{ ghg_area_price(
    loaded=ref('ghg_area_5m_rtd_price'),
    resource_nodes=ref('ba_resource_pricing_node_flag'),
    members=ref('baa_real_time_ghg_area_flag'),
    lmp=ref('nodal_5m_rtd_lmp'),
    energy=ref('nodal_5m_rtd_mec_price'),
    ghg=ref('nodal_5m_rtd_total_mgc_price')
) }}
