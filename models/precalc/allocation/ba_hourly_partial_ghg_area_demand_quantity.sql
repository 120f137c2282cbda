-- BAHourlyPartialGHGAreaDemandQuantity
with loads as (
    {{ align(
        per=ref('ba_hourly_resource_day_ahead_quantity'),
        has_node=rows_of(ref('ba_resource_pricing_node_flag'), where="value = 1 and resource_type = 'LOAD'"),
        metered=looked_up(ref('ba_resource_baa_rt_meter_quantity'), missing='null'),
        scheduled=looked_up(ref('da_load_schedule')),
        base=looked_up(ref('ba_res_base_load_schedule')),
        demand=looked_up(ref('ba_hourly_metered_demand_quantity'))
    ) }}
),

placed as (
    select
        loads.business_associate,
        loads.baa,
        areas.ghg_area,
        loads.trading_hour,
        loads.demand,
        greatest(0, -coalesce(loads.metered, loads.scheduled + loads.base)) as energy,
        coalesce(nodes.value, 0) as is_inside
    from loads
    inner join {{ ref('baa_partial_ghg_area_flag') }} as areas on loads.baa = areas.baa and areas.value = 1
    inner join {{ ref('ba_resource_pricing_node_flag') }} as places
        on
            loads.business_associate = places.business_associate and loads.resource = places.resource
            and loads.baa = places.baa and places.value = 1
    left join {{ ref('nodal_ghg_area_flag') }} as nodes
        on places.pnode = nodes.pnode and areas.ghg_area = nodes.ghg_area
)

select
    {{ grain() }},
    max(demand) * {{ divide('sum(is_inside * energy)', 'sum(energy)') }} as value
from placed
group by {{ grain() }}
having sum(energy) > 0
