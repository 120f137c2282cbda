-- GHGAreaHourlyNodalDayAheadAppliedMGCPrice
-- depends_on: {{ ref('baa_partial_ghg_area_flag') }}
{{ nodal_ghg_component(
    loaded=ref('ghg_area_hourly_nodal_day_ahead_mgc_price'),
    total=ref('hourly_nodal_day_ahead_total_mgc_price'),
    quantity=ref('baa_nodal_day_ahead_quantity'),
    members=ref('baa_ghg_area_flag')
) }}
