{#
    A model's view in tieout.duckdb: its rows in the latest run of every day and version, with trade_date and run_id.
    A model that uses this is a history model.
#}
{% macro history(relation) %}
    {% if not execute %}{{ return(relation) }}{% endif %}
    {% set node = tieout.node_of(relation) %}
    {% set meta = node.config.meta %}
    {% set schema = 'determinants' if 'determinant' in meta else 'seeds' if node.resource_type == 'seed' else 'marts' %}
    {% set view = schema ~ '.' ~ meta.get('view', node.name) %}
    {% if flags.WHICH in ['build', 'run', 'retry', 'test', 'show'] %}
        {% do adapter.dispatch('run_event', 'tieout')('expose', {'model': node.name, 'view': view}) %}
    {% endif %}
    {{ return(view) }}
{% endmacro %}
