{% macro duckdb__run_event(action, arguments) %}
    {% do adapter.store_relation('tieout', none, [], '', action, arguments) %}
{% endmacro %}


{# `tieout run --engine spark` prepares the session and publishes. This only checks what silent errors would follow from. #}
{% macro spark__run_event(action, arguments) %}
    {% for option, needed in [('spark.sql.ansi.enabled', 'true'), ('spark.sql.decimalOperations.allowPrecisionLoss', 'false')] %}
        {% set response, table = adapter.execute('set ' ~ option, auto_begin=false, fetch=true) %}
        {% if table.rows[0][1] != needed %}
            {{ exceptions.raise_compiler_error(option ~ ' must be ' ~ needed ~ '. Settle on Spark with `tieout run --engine spark`.') }}
        {% endif %}
    {% endfor %}
{% endmacro %}
