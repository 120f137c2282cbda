{#
    The day's amount of one determinant for each coordinator and area, as a part of the statement line of its
    `meta.charge_code`. Where the determinant has no area, neither has the line.
#}
{% macro billed(relation) -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- set meta = tieout.node_of(relation).config.meta -%}
    {%- if 'charge_code' not in meta -%}
        {{ exceptions.raise_compiler_error(relation.identifier ~ ' is billed, but has no meta.charge_code.') }}
    {%- endif -%}
    {%- set has_area = 'baa' in tieout.declaration(relation).columns -%}
    select
        business_associate,
        {{ 'baa' if has_area else "'' as baa" }},
        '{{ meta.charge_code }}' as charge_code,
        '{{ meta.determinant }}' as determinant,
        sum(value) as unrounded_amount
    from {{ relation }}
    group by business_associate{{ ', baa' if has_area }}
{%- endmacro %}
