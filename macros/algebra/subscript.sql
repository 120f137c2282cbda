{# What a determinant's YAML declares: its key columns, frequency and unit. #}
{% macro declaration(relation=none) %}
    {% set node = model if relation is none else tieout.node_of(relation) %}
    {% set meta = node.config.meta %}
    {% if 'determinant' not in meta %}
        {{ exceptions.raise_compiler_error(node.name ~ ' has no meta.determinant in its YAML. See docs/adding-a-charge-code.md.') }}
    {% endif %}
    {{ return({
        'name': node.name,
        'columns': node.columns.keys() | reject('eq', 'value') | reject('eq', 'source_file') | reject('eq', 'source_line') | list,
        'frequency': meta.frequency,
        'unit': meta.unit,
    }) }}
{% endmacro %}


{# The key columns of this model, or of another determinant: its subscript and time. #}
{% macro grain(relation=none) %}
    {{ return(tieout.declaration(relation).columns | join(', ') if execute else 'grain') }}
{% endmacro %}
