{# Keeps each test's failing rows in the working database, so that a message can name them. #}
{% materialization test, adapter='duckdb' %}
    {% set failures = 'failures.' ~ adapter.quote(model.alias) %}
    {% call statement('main', fetch_result=true, auto_begin=false) -%}
        create or replace table {{ failures }} as
{{ sql }}
        ;
        select
            {{ model.config.fail_calc }} as failures,
            {{ model.config.fail_calc }} {{ model.config.warn_if }} as should_warn,
            {{ model.config.fail_calc }} {{ model.config.error_if }} as should_error
        from {{ failures }}
    {%- endcall %}
    {{ return({'relations': []}) }}
{% endmaterialization %}
