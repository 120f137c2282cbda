{# An aggregate: the group's values in order, as "A, B". #}
{% macro comma_separated(column) -%}
    {{ return(adapter.dispatch('comma_separated', 'tieout')(column)) }}
{%- endmacro %}


{% macro default__comma_separated(column) -%}
    {{ dbt.listagg(column, "', '", 'order by ' ~ column) }}
{%- endmacro %}


{# dbt-spark's listagg ignores the order. #}
{% macro spark__comma_separated(column) -%}
    array_join(array_sort(collect_list({{ column }})), ', ')
{%- endmacro %}
