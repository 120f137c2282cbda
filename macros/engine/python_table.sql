{# The code that makes a Python model's table. #}
{% macro python_table(relation, code) %}
    {{ return(adapter.dispatch('python_table', 'tieout')(relation, code)) }}
{% endmacro %}


{% macro duckdb__python_table(relation, code) %}
    {{ return(py_write_table(false, relation, code)) }}
{% endmacro %}


{# tieout.spark.dbt_main runs the model on the driver, and writes its table. #}
{% macro spark__python_table(relation, code) %}
    {{ return(code) }}
{% endmacro %}
