{# Where the rows of the source `store.inputs` are. #}
{% macro input_rows() %}
    {{ return(adapter.dispatch('input_rows', 'tieout')(source('store', 'inputs'))) }}
{% endmacro %}


{% macro default__input_rows(relation) %}
    {{ return(relation) }}
{% endmacro %}


{# It is a view over many files, and Spark keeps such a view in a schema of its own. #}
{% macro spark__input_rows(relation) %}
    {{ return('global_temp.' ~ relation.identifier) }}
{% endmacro %}
