-- GHGAreaHourlyRealTimeDemandQuantity
with operands as (
    {{ align(
        per=['baa'],
        is_inside=ref('baa_real_time_ghg_area_flag'),
        demand=looked_up(ref('baa_hourly_metered_demand_quantity'))
    ) }}
)

select
    {{ grain() }},
    sum(is_inside * demand) as value
from operands
group by {{ grain() }}
