-- BAHourlyAreaMeteredDemandRatio
{{ demand_share(
    ref('ba_hourly_metered_demand_quantity'),
    ref('baa_hourly_metered_demand_quantity'),
    by_demand='true'
) }}
