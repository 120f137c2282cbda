{# The loaded rows of this model's determinant, each with the file and line that it came from. #}
{% macro loaded_rows() -%}
    {%- set inputs = tieout.input_rows() -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- set meta = model.config.meta -%}
select {{ (tieout.declaration().columns + [tieout.stored_value(tieout.value_type(meta)) ~ ' as value']) | join(', ') }}, source_file, source_line
from {{ inputs }}
where determinant = '{{ meta.determinant }}'
{%- endmacro %}
