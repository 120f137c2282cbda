{# Loads the day's inputs into the working database. #}
{% macro open_run() %}
    {% if execute %}
        {% do tieout._call_plugin('open', {'selected': selected_resources}) %}
    {% endif %}
{% endmacro %}


{# Publishes the run if it is whole and its tests passed; otherwise says why not. #}
{% macro close_run(results) %}
    {% if execute %}
        {% do tieout._call_plugin('close', {'results': results}) %}
    {% endif %}
{% endmacro %}


{% macro _call_plugin(action, arguments) %}
    {# dbt also renders hooks when it only compiles, and then there is no connection. #}
    {% if flags.WHICH in ['build', 'run', 'seed', 'retry'] %}
        {% do adapter.dispatch('run_event', 'tieout')(action, arguments) %}
    {% endif %}
{% endmacro %}
