{#
    A coordinator's share of an area's amount: by demand in the areas that meet `by_demand`, and else all to the entity
    (D1). An area without demand goes to its entity too (D15). In the ISO's area that takes a row of 0, because demand
    that is absent there is a file that nobody loaded (D16).
#}
{% macro demand_share(demand, area_demand, by_demand="baa = 'CISO'") -%}
    {%- set entities = ref('baa_entity_sc_flag') -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
with operands as (
    {{ tieout.align(
        demand=demand,
        is_entity=entities,
        area_demand=tieout.looked_up(area_demand),
        has_demand=tieout.has_row(demand),
        has_total=tieout.has_row(area_demand)
    ) }}
),

areas as (
    select *, max(has_demand) over (partition by {{ tieout.grain(area_demand) }}) as area_has_demand from operands
),

shares as (
    select *, not ({{ by_demand }}) or (
        area_demand = 0
        and case when {{ tieout.in_market_scope() }} then baa <> 'CISO' or area_has_demand = 1 else has_total = 1 end
    ) as goes_to_entity
    from areas
)

select {{ tieout.grain() }}, case when goes_to_entity then is_entity else {{ tieout.divide('demand', 'area_demand') }} end as value
from shares
where case when goes_to_entity then is_entity = 1 else demand > 0 end
{%- endmacro %}


{# An area's share of its group's demand. Where the group has none, its areas share equally (D15). #}
{% macro group_share(members, demand, group_demand) -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
with operands as (
    {{ tieout.align(is_member=members, demand=tieout.looked_up(demand), group_demand=tieout.looked_up(group_demand)) }}
),

counted as (
    select *, sum(is_member) over (partition by {{ tieout.grain(group_demand) }}) as member_count from operands
)

select
    {{ tieout.grain() }},
    is_member * case
        when group_demand = 0 then {{ tieout.divide(1, 'member_count') }}
        else {{ tieout.divide('demand', 'group_demand') }}
    end as value
from counted
{%- endmacro %}
