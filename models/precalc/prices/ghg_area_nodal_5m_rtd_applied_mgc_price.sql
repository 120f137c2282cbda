-- GHGAreaNodal5MRTDAppliedMGCPrice
-- depends_on: {{ ref('baa_partial_ghg_area_flag') }}
{{ nodal_ghg_component(
    loaded=ref('ghg_area_nodal_5m_rtd_mgc_price'),
    total=ref('nodal_5m_rtd_total_mgc_price'),
    quantity=ref('baa_nodal_5m_rtd_quantity'),
    members=ref('baa_real_time_ghg_area_flag')
) }}
