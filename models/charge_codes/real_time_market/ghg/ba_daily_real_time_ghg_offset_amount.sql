-- BADailyRealTimeGHGOffsetAmount
with operands as (
    {{ align(
        per=ref('ba_hourly_area_metered_demand_ratio'),
        share=ref('ba_hourly_area_metered_demand_ratio'),
        area_amount=looked_up(ref('baa_hourly_real_time_ghg_offset_amount'))
    ) }}
)

select
    {{ grain() }},
    sum(-share * area_amount) as value
from operands
group by {{ grain() }}
