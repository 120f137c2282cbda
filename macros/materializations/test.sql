{# Keeps each test's failing rows in the working database, so that a message can name them. #}
{% materialization test, adapter='duckdb' %}
    {% set failures = 'failures.' ~ adapter.quote(model.alias) %}
    {% set create_and_count -%}
        create table if not exists {{ failures }} as
{{ sql }}
        ;
        select
            {{ model.config.fail_calc }} as failures,
            {{ model.config.fail_calc }} {{ model.config.warn_if }} as should_warn,
            {{ model.config.fail_calc }} {{ model.config.error_if }} as should_error
        from {{ failures }}
    {%- endset %}
    {% do run_node(create_and_count, fetch=true) %}
    {{ return({'relations': []}) }}
{% endmaterialization %}
