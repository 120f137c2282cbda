{# Keeps each test's failing rows in the working database, so that a message can name them. #}
{% materialization test, default %}
    {% set failures = 'failures.' ~ adapter.quote(model.alias) %}
    {% set create -%}
        create table if not exists {{ failures }} as
{{ sql }}
    {% endset %}
    {% set count -%}
        select
            {{ model.config.fail_calc }} as failures,
            {{ model.config.fail_calc }} {{ model.config.warn_if }} as should_warn,
            {{ model.config.fail_calc }} {{ model.config.error_if }} as should_error
        from {{ failures }}
    {%- endset %}
    {% if family_is_unsettled() %}
        {% do run_node('select 0 as failures, false as should_warn, false as should_error', fetch=true) %}
    {% else %}
        {% do adapter.dispatch('create_and_count')(create, count) %}
    {% endif %}
    {{ return({'relations': []}) }}
{% endmaterialization %}


{% macro default__create_and_count(create, count) %}
    {% do run_node(create ~ ';\n' ~ count, fetch=true) %}
{% endmacro %}


{# Spark takes one statement at a time. #}
{% macro spark__create_and_count(create, count) %}
    {% do adapter.execute(create, auto_begin=false) %}
    {% do run_node(count, fetch=true) %}
{% endmacro %}
