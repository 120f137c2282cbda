{{ config(severity='warn') }}

with members as (
    {% for flags in ['baa_ghg_area_flag', 'baa_real_time_ghg_area_flag', 'baa_partial_ghg_area_flag'] %}
        select
            baa,
            ghg_area
        from {{ ref(flags) }}
        {{ 'union distinct' if not loop.last }}
    {% endfor %}
)

select distinct
    loads.baa,
    nodes.ghg_area
from {{ ref('ba_resource_pricing_node_flag') }} as loads
inner join {{ ref('nodal_ghg_area_flag') }} as nodes on loads.pnode = nodes.pnode
left join members on loads.baa = members.baa and nodes.ghg_area = members.ghg_area
where loads.resource_type = 'LOAD' and loads.value = 1 and members.baa is null
