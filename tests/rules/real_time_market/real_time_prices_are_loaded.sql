{{ lacking(ref('ba_resource_pricing_node_flag'), ref('ba_resource_total_fmm_iie_quantity')) }}
union all
{{ lacking(ref('nodal1_5m_fmm_lmp'), ref('ba_5m_resource_settled_fmm_iie_quantity')) }}
union all
{{ lacking(ref('baa_15m_fmm_mec_price'), ref('ba_5m_resource_settled_fmm_iie_quantity')) }}
union all
{{ lacking(ref('ba_resource_pricing_node_flag'), ref('ba_resource_total_rtd_iie_quantity')) }}
union all
{{ lacking(ref('nodal_5m_rtd_lmp'), ref('ba_5m_resource_settled_rtd_iie_quantity')) }}
union all
{{ lacking(ref('baa_5m_rtd_mec_price'), ref('ba_5m_resource_settled_rtd_iie_quantity')) }}
union all
{{ lacking(ref('ba_resource_pricing_node_flag'), ref('settlement_interval_real_time_uie')) }}
union all
{{ lacking(ref('nodal_5m_rtd_lmp'), ref('ba_5m_resource_settled_uie_quantity')) }}
union all
{{ lacking(ref('baa_5m_rtd_mec_price'), ref('ba_5m_resource_settled_uie_quantity')) }}
union all
{{ lacking(ref('nodal1_5m_fmm_lmp'), ref('ba_5m_tsr_settled_fmm_quantity')) }}
union all
{{ lacking(ref('baa_15m_fmm_mec_price'), ref('ba_5m_tsr_fmm_energy_quantity')) }}
union all
{{ lacking(ref('nodal_5m_rtd_lmp'), ref('ba_5m_tsr_settled_rtd_quantity')) }}
union all
{{ lacking(ref('baa_5m_rtd_mec_price'), ref('ba_5m_tsr_rtd_energy_quantity')) }}
union all
{{ lacking(ref('nodal1_5m_fmm_lmp'), ref('ba_5m_nodal_virtual_liquidation_quantity')) }}
union all
{{ lacking(ref('hourly_nodal_day_ahead_lmp'), ref('ba_hourly_resource_nodal_hasp_reversal_mw')) }}
union all
{{ lacking(ref('ghg_area1_5m_fmm_price'), ref('ba_15m_resource_fmm_ghg_attribution_mw')) }}
union all
{{ lacking(ref('ghg_area1_5m_fmm_price'), ref('ba_hourly_resource_day_ahead_ghg_attribution_mw')) }}
union all
{{ lacking(ref('ghg_area_5m_rtd_price'), ref('ba_5m_resource_rtd_ghg_attribution_mw')) }}
union all
{{ lacking(ref('ghg_area_5m_rtd_price'), ref('ba_15m_resource_fmm_ghg_attribution_mw')) }}
union all
{{ lacking(ref('baa_5m_rtd_lap_price'), ref('baa_5m_ufe_quantity')) }}
