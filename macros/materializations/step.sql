{#
    What a step is. The materializations call these macros, and so does the replay of a stored plan, from Python.
    They therefore use nothing of dbt's but var().
#}

{% macro value_type(meta) -%}
    {%- set narrow = var('subhourly_value_types').get(meta.unit) if meta.frequency in ['5min', '15min'] -%}
    {{ narrow or var('value_types')[meta.unit] }}
{%- endmacro %}


{# A calculated determinant, which has a `type`, keeps only its declared columns. #}
{% macro step_query(query, keys, type) -%}
    {%- if type -%}
select {% for key in keys %}{{ key }}, {% endfor %}cast(value as {{ type }}) as value from (
{{ query }}
) as formula
    {%- else -%}
{{ query }}
    {%- endif -%}
{%- endmacro %}


{# An input without the part that only a scenario needs. Other runs then neither plan nor read it. #}
{% macro as_loaded(query) -%}
{{ query.partition('union all -- In a scenario:')[0] | trim }}
{%- endmacro %}


{# A table that already exists stays. That is how pinned and reported values replace a formula. #}
{% macro step_statement(table, query) -%}
create table if not exists {{ table }} as
{{ query }}
{% endmacro %}


{% macro failure_count(table, config) -%}
select
    {{ config.fail_calc }} as failures,
    {{ config.fail_calc }} {{ config.warn_if }} as should_warn,
    {{ config.fail_calc }} {{ config.error_if }} as should_error
from {{ table }}
{%- endmacro %}


{% macro repeated_keys(table, keys) -%}
select {% for key in keys %}{{ key }}, {% endfor %}count(*) as copies from {{ table }}
{% if keys %}group by {{ keys | join(', ') }} {% endif %}having count(*) > 1
{%- endmacro %}
