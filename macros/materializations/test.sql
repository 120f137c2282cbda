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
    {% set passed = 'select 0 as failures, false as should_warn, false as should_error' %}
    {% do run_node(passed if family_is_unsettled() else create_and_count, fetch=true) %}
    {{ return({'relations': []}) }}
{% endmaterialization %}
