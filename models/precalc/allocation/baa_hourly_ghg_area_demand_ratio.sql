-- BAAHourlyGHGAreaDemandRatio
-- depends_on: {{ ref('baa_partial_ghg_area_flag') }}
{{ group_share(
    wholly_inside(ref('baa_ghg_area_flag')),
    ref('baa_hourly_metered_demand_quantity'),
    ref('ghg_area_hourly_metered_demand_quantity')
) }}
union all
select
    {{ grain() }},
    {{ divide('partly', 'total') }} as value
from (
    {{ align(
        partly=ref('ba_hourly_partial_ghg_area_demand_quantity'),
        total=looked_up(ref('ghg_area_hourly_metered_demand_quantity'))
    ) }}
) as split_areas
