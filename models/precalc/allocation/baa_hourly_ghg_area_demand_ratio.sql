-- BAAHourlyGHGAreaDemandRatio
{{ group_share(
    ref('baa_ghg_area_flag'),
    ref('baa_hourly_metered_demand_quantity'),
    ref('ghg_area_hourly_metered_demand_quantity')
) }}
