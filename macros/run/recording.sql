{# Notes what a macro was given, on the node that is being compiled. A run's plan keeps it, so nobody restates it. #}
{% macro record(kind, value) %}
    {% if execute and model.unique_id in graph.nodes %}
        {% do graph.nodes[model.unique_id].setdefault('recorded', {}).setdefault(kind, []).append(value) %}
    {% endif %}
    {{ return('') }}
{% endmacro %}


{# The model or seed of a relation, in whichever package. #}
{% macro node_of(relation) %}
    {% set own = graph.nodes.get('model.tieout.' ~ relation.identifier) %}
    {% if own %}{{ return(own) }}{% endif %}
    {{ return(
        graph.nodes.values() | selectattr('resource_type', 'in', ['model', 'seed'])
        | selectattr('alias', 'eq', relation.identifier) | first
    ) }}
{% endmacro %}
