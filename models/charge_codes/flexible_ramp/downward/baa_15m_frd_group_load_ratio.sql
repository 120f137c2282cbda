-- BAA15MFRDGroupLoadRatio
{{ group_share(
    ref('baa_15m_frd_group_flag'),
    ref('baa_hourly_metered_demand_quantity'),
    ref('group_15m_frd_load_quantity')
) }}
