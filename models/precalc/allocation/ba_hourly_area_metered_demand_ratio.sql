-- BAHourlyAreaMeteredDemandRatio
with operands as (
    {{ align(
        demand=ref('ba_hourly_metered_demand_quantity'),
        area_demand=looked_up(ref('baa_hourly_metered_demand_quantity'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('demand', 'area_demand') }} as value
from operands
where demand > 0
