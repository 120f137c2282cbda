{#
    The day's amount of one determinant for each coordinator and area, as a part of a charge code's statement line.
    Where the determinant has no area, neither has the line.
#}
{% macro billed(charge_code, relation) -%}
    {%- set has_area = execute and 'baa' in declaration(relation).columns -%}
    select
        business_associate,
        {{ 'baa' if has_area else "'' as baa" }},
        '{{ charge_code }}' as charge_code,
        '{{ graph.nodes['model.tieout.' ~ relation.identifier].config.meta.determinant if execute }}' as determinant,
        sum(value) as unrounded_amount
    from {{ relation }}
    group by business_associate{{ ', baa' if has_area }}
{%- endmacro %}
