-- BAA15MFRUGroupLoadRatio
{{ group_share(
    ref('baa_15m_fru_group_flag'),
    ref('baa_hourly_metered_demand_quantity'),
    ref('group_15m_fru_load_quantity')
) }}
