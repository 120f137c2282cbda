-- GHGAreaClearedNodeFlag
with whole_areas as (
    {{ align(per=ref('baa_ghg_area_flag'), is_inside=wholly_inside(ref('baa_ghg_area_flag'))) }}
),

nodes as (
    select
        nodes.pnode,
        whole_areas.ghg_area
    from {{ ref('baa_cleared_node_flag') }} as nodes
    inner join whole_areas on nodes.baa = whole_areas.baa and whole_areas.is_inside = 1
    {% for flags in [ref('resource_ghg_area_flag'), ref('resource_ghg_pseudo_tie_flag')] %}
        union distinct
        select
            ranges.pnode,
            flags.ghg_area
        from {{ ref('shadow_market_ranges') }} as ranges
        inner join {{ flags }} as flags on ranges.resource = flags.resource and flags.value = 1
        where ranges.resource_type <> 'VIRTUAL' and ranges.pnode is not null
    {% endfor %}
)

select
    {{ grain() }},
    1 as value
from nodes
