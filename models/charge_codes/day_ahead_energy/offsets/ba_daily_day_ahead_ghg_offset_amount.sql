-- BADailyDayAheadGHGOffsetAmount
with operands as (
    {{ align(
        per=ref('ba_hourly_area_metered_demand_ratio'),
        share=ref('ba_hourly_area_metered_demand_ratio'),
        area_amount=looked_up(ref('baa_hourly_day_ahead_ghg_offset_amount'))
    ) }}
),

split_areas as (
    {{ align(
        per=ref('ba_hourly_partial_ghg_area_demand_quantity'),
        demand=ref('ba_hourly_partial_ghg_area_demand_quantity'),
        total_demand=looked_up(ref('ghg_area_hourly_metered_demand_quantity')),
        ghg_offset=looked_up(ref('ghg_area_hourly_day_ahead_offset_amount'))
    ) }}
),

parts as (
    select
        {{ grain() }},
        share * area_amount as amount
    from operands
    union all
    select
        {{ grain() }},
        {{ divide('demand', 'total_demand') }} * ghg_offset as amount
    from split_areas
)

select
    {{ grain() }},
    sum(-amount) as value
from parts
group by {{ grain() }}
