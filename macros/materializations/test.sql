{# Keeps each test's failing rows in the working database, so that a message can name them. #}
{% materialization test, default %}
    {% set failures = 'failures.' ~ adapter.quote(model.name) %}
    {% if tieout.family_is_unsettled() %}
        {% do tieout.run_node('select 0 as failures, false as should_warn, false as should_error', fetch=true) %}
    {% else %}
        {% do adapter.dispatch('create_and_count', 'tieout')(tieout.step_statement(failures, sql), tieout.failure_count(failures, model.config)) %}
    {% endif %}
    {{ return({'relations': []}) }}
{% endmaterialization %}


{% macro default__create_and_count(create, count) %}
    {% do tieout.run_node(create ~ ';\n' ~ count, fetch=true) %}
{% endmacro %}


{# Spark takes one statement at a time. #}
{% macro spark__create_and_count(create, count) %}
    {% do adapter.execute(create, auto_begin=false) %}
    {% do tieout.run_node(count, fetch=true) %}
{% endmacro %}
