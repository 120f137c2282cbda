-- BAAHourlyRealTimeGHGAreaDemandRatio
with operands as (
    {{ align(
        is_inside=ref('baa_real_time_ghg_area_flag'),
        demand=looked_up(ref('baa_hourly_metered_demand_quantity')),
        total_demand=looked_up(ref('ghg_area_hourly_real_time_demand_quantity'))
    ) }}
)

select
    {{ grain() }},
    is_inside * {{ divide('demand', 'total_demand') }} as value
from operands
