{# The loaded rows of this model's determinant, each with the file and line that it came from. #}
{% macro loaded_rows() -%}
    {% set inputs = source('store', 'inputs') -%}
select {{ (declaration().columns + ['cast(value as ' ~ value_type(model.config.meta) ~ ') as value']) | join(', ') if execute }}, source_file, source_line
from {{ inputs }}
where determinant = '{{ model.config.meta.determinant if execute }}'
{%- endmacro %}
