{# The nodes that have a price. OASIS shows one that has none as zeros all day (O6). #}
{% macro priced_nodes(lmp, energy) -%}
    select pnode from {{ lmp }} where value <> 0
    union
    select pnode from {{ energy }} where value <> 0
{%- endmacro %}


{# An area's energy price: as loaded, or else that of most of its nodes. An intertie's may lie in another area (O1). #}
{% macro area_energy_price(loaded, resource_nodes, lmp, energy) -%}
with nodes as (
    select baa, pnode, max(case when resource_type in ('GEN', 'LOAD') then 1 else 0 end) as is_inside
    from {{ resource_nodes }}
    where value = 1 and resource_type in ('GEN', 'LOAD', 'ITIE', 'ETIE') and pnode in ({{ tieout.priced_nodes(lmp, energy) }})
    group by baa, pnode
),

estimated as ({{ tieout._most_common(energy) }})

{{ tieout._loaded_or_estimated(loaded) }}
{%- endmacro %}


{# A node's GHG component: as loaded, or else its total, for the one regulation area whose energy is there (O3). #}
{% macro nodal_ghg_component(loaded, total, quantity, members, more_quantity=none) -%}
with nodes as (
    select used.pnode, min(members.ghg_area) as ghg_area
    from (
        select distinct baa, pnode from {{ quantity }}
        {%- if more_quantity %} union select baa, pnode from {{ more_quantity }}{% endif %}
    ) as used
    inner join ({{ tieout._wholly_or_partly(members) }}) as members on used.baa = members.baa
    group by used.pnode
    having count(distinct members.ghg_area) = 1
),

estimated as (
    select nodes.ghg_area, total.*
    from {{ total }} as total
    inner join nodes on total.pnode = nodes.pnode
    where total.value <> 0
)

{{ tieout._loaded_or_estimated(loaded, matched_on=total) }}
{%- endmacro %}


{# A regulation area's GHG price: as loaded, or else the GHG component of most nodes inside it (O4). #}
{% macro ghg_area_price(loaded, resource_nodes, members, lmp, energy, ghg) -%}
with areas as (
    select baa, min(ghg_area) as ghg_area from ({{ tieout._wholly_or_partly(members) }}) as members group by baa having count(*) = 1
),

nodes as (
    select distinct areas.ghg_area, resources.pnode, 1 as is_inside
    from {{ resource_nodes }} as resources
    inner join areas on resources.baa = areas.baa
    where
        resources.value = 1 and resources.resource_type in ('GEN', 'LOAD')
        and resources.pnode in ({{ tieout.priced_nodes(lmp, energy) }})
),

estimated as ({{ tieout._most_common(ghg) }})

{{ tieout._loaded_or_estimated(loaded) }}
{%- endmacro %}


{# An area's load price: as loaded, or else the mean price of its loads' nodes that came with a download (O5). #}
{% macro area_load_price(loaded, resource_nodes, lmp, energy) -%}
with nodes as (
    select distinct baa, pnode
    from {{ resource_nodes }}
    where
        value = 1 and resource_type = 'LOAD'
        and pnode in (select pnode from {{ energy }}) and pnode in ({{ tieout.priced_nodes(lmp, energy) }})
),

estimated as (
    select {{ tieout.grain() }}, {{ tieout.divide('sum(value)', 'count(*)') }} as value
    from {{ lmp }} as prices
    inner join nodes on prices.pnode = nodes.pnode
    group by {{ tieout.grain() }}
)

{{ tieout._loaded_or_estimated(loaded) }}
{%- endmacro %}


{# The price at which energy was settled. Where it nets to nothing, the amount cannot tell, and the node's stands in. #}
{% macro settled_price(amount, quantity, node_price) -%}
    cast(
        case when abs({{ quantity }}) < 0.001 then {{ node_price }} else {{ tieout.divide('-' ~ amount, quantity) }} end
        as {{ var('value_types')['$/MWh'] }}
    )
{%- endmacro %}


{% macro _wholly_or_partly(members) -%}
    select baa, ghg_area from {{ members }} where value = 1
    union
    select baa, ghg_area from {{ ref('baa_partial_ghg_area_flag') }} where value = 1
{%- endmacro %}


{# Among the CTE `nodes`: those inside go first, then any value but 0, then the most nodes, then the lowest value. #}
{% macro _most_common(component) %}
    select {{ tieout.grain() }}, value
    from (
        select {{ tieout.grain() }}, value, row_number() over (
            partition by {{ tieout.grain() }}
            order by is_inside desc, case when value = 0 then 1 else 0 end, count(*) desc, value
        ) as place
        from {{ component }} as component
        inner join nodes on component.pnode = nodes.pnode
        group by {{ tieout.grain() }}, is_inside, value
    ) as ranked
    where place = 1
{% endmacro %}


{# The loaded rows, and those of the CTE `estimated` for whose key, or that of `matched_on`, nothing is loaded. #}
{% macro _loaded_or_estimated(loaded, matched_on=none) -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
select {{ tieout.grain() }}, value from {{ loaded }}
union all
select {{ tieout.grain() }}, value from estimated
where not exists (
    select 1 from {{ loaded }} as loaded
    {%- for column in tieout.declaration(matched_on).columns %}
    {{ 'where' if loop.first else 'and' }} loaded.{{ column }} = estimated.{{ column }}
    {%- endfor %}
)
{%- endmacro %}


{# A price or component of an hour, from those of its fifteen- and five-minute intervals (E14). #}
{% macro hourly_mean(fmm, rtd) -%}
    {%- set ratios = [ref('nodal_15m_fmm_hourly_price_ratio'), ref('nodal_5m_rtd_hourly_price_ratio')] -%}
select {{ tieout.grain() }}, sum(share * price) as value
from (
    {%- for prices in [fmm, rtd] %}
    {{ 'union all ' if not loop.first }}select {{ tieout.grain() }}, share, price
    from ({{ tieout.align(per=prices, price=prices, share=tieout.looked_up(ratios[loop.index0])) }}) as operands
    where share <> 0
    {%- endfor %}
) as terms
group by {{ tieout.grain() }}
{%- endmacro %}
