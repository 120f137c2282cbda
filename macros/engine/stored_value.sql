{# The store's value, which has fifteen decimals, as a determinant's own type. #}
{% macro stored_value(type) %}
    {{ return(adapter.dispatch('stored_value', 'tieout')(type)) }}
{% endmacro %}


{% macro default__stored_value(type) -%}
    cast(value as {{ type }})
{%- endmacro %}


{# The same result. Dropping decimals is far faster on a value that first fits into eight bytes, as most do. #}
{% macro duckdb__stored_value(type) -%}
    case when abs(value) < 1000 then cast(cast(value as decimal(18, 15)) as {{ type }}) else cast(value as {{ type }}) end
{%- endmacro %}
