-- GHGAreaHourlyRealTimeDemandQuantity
-- depends_on: {{ ref('baa_partial_ghg_area_flag') }}
with operands as (
    {{ align(
        per=['baa'],
        is_inside=wholly_inside(ref('baa_real_time_ghg_area_flag')),
        partly=ref('ba_hourly_partial_ghg_area_demand_quantity'),
        demand=looked_up(ref('baa_hourly_metered_demand_quantity'))
    ) }}
)

select
    {{ grain() }},
    sum(is_inside * demand + partly) as value
from operands
group by {{ grain() }}
