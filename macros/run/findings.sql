{# True where a value is above its limit by more than rounding to hundredths can explain (C2). #}
{% macro exceeds(found, allowed) -%}
    {{ found }}{{ ' - (' ~ allowed ~ ')' if allowed != '0' }} > 0.005
{%- endmacro %}


{# The rows of a check, which is a determinant with `meta.finding`, in the columns that all checks share. #}
{% macro findings_of(relation) -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- set columns = tieout.declaration(relation).columns -%}
    {%- set named = ['business_associate', 'resource', 'baa'] -%}
    {%- set time = ['trading_hour', 'trading_interval'] -%}
    select
        '{{ tieout.name_of(relation) }}' as determinant,
        {%- for column in named %}
        {{ tieout.as_text(column) if column in columns else "''" }} as {{ column }},
        {%- endfor %}
        {%- for column in time %}
        {{ column if column in columns else 'cast(null as integer)' }} as {{ column }},
        {%- endfor %}
        {{ tieout._place(columns | reject('in', named + time + ['resource_type']) | list) }} as detail,
        cast(value as decimal(28, 11)) as value
    from {{ relation }}
    where value <> 0
{%- endmacro %}


{# One row for each check that the project declares. #}
{% macro declared_checks() -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    select * from (values
    {%- for node in graph.nodes.values() | sort(attribute='name') if 'finding' in node.config.meta %}
        {%- set meta = node.config.meta %}
        {%- set cells = [meta.determinant, meta.finding, meta.requirements | join(', '), meta.family, meta.unit, node.description] %}
        ({% for cell in cells %}'{{ dbt.escape_single_quotes(cell) }}'{{ ', ' if not loop.last }}{% endfor %}){{ ',' if not loop.last }}
    {%- endfor %}
    ) as declared (determinant, kind, requirements, family, unit, message)
{%- endmacro %}
