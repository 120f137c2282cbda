-- GHGAreaNodal15MFMMAppliedMGCPrice
-- depends_on: {{ ref('baa_partial_ghg_area_flag') }}
{{ nodal_ghg_component(
    loaded=ref('ghg_area_nodal_15m_fmm_mgc_price'),
    total=ref('nodal_15m_fmm_total_mgc_price'),
    quantity=ref('baa_nodal_5m_fmm_quantity'),
    more_quantity=ref('baa_nodal_5m_hourly_priced_quantity'),
    members=ref('baa_real_time_ghg_area_flag')
) }}
