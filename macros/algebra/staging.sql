{# The loaded rows of this model's determinant, each with the file and line that it came from. #}
{% macro loaded_rows() -%}
    {%- set inputs = tieout.input_rows() -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- set meta = model.config.meta -%}
select {{ (tieout.declaration().columns + [tieout.stored_value(tieout.value_type(meta)) ~ ' as value']) | join(', ') }}, source_file, source_line
from {{ inputs }}
where determinant = '{{ meta.determinant }}'
{%- endmacro %}


{#
    Follows loaded_rows() in an input that a scenario calculates (C1): the rows of `relation`, summed to this model's
    key. An attribute that it lacks is blank. Where meta.calculated_by is not settled, as_loaded() cuts this off.
#}
{% macro or_calculated(relation, where='true', sign=1) -%}
    {%- if not execute %}{{ return('') }}{% endif -%}
    {%- set keys = tieout.declaration().columns -%}
    {%- set shared = keys | select('in', tieout.node_of(relation).columns) | list -%}
union all -- In a scenario:
select
    {%- for key in keys %} {{ key if key in shared else "'' as " ~ key }},{% endfor %}
    cast({{ '-' if sign < 0 }}sum(value) as {{ tieout.value_type(model.config.meta) }}) as value,
    null as source_file,
    null as source_line
from {{ relation }}
where {{ where }}
group by {{ shared | join(', ') }}
{%- endmacro %}
