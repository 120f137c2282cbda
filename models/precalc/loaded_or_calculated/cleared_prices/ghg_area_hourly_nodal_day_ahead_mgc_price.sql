-- GHGAreaHourlyNodalDayAheadMGCPrice
{{ loaded_rows() }}
{{ or_calculated(ref('ghg_area_hourly_nodal_cleared_price')) }}
