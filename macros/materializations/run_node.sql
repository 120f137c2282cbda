{# dbt's statement('main'), except that under --no-write-json, as in `tieout run`, it keeps no copy in target/run. #}
{% macro run_node(query, fetch=false) %}
    {% if flags.WRITE_JSON %}{% do write(query) %}{% endif %}
    {% set response, table = adapter.execute(query, auto_begin=false, fetch=fetch) %}
    {% do store_result('main', response=response, agate_table=table if fetch else none) %}
{% endmacro %}


{# The SQL of such a node is not sent at all: it would not bind against the empty tables that stand in for its parents. #}
{% macro family_is_unsettled() %}
    {{ return(adapter.dispatch('family_is_unsettled', 'tieout')()) }}
{% endmacro %}


{# Spark is given only the nodes that it must build. #}
{% macro spark__family_is_unsettled() %}
    {{ return(false) }}
{% endmacro %}


{% macro default__family_is_unsettled() %}
    {% set family = model.config.meta.get('family') %}
    {{ return(family and family not in tieout.settled_families()) }}
{% endmacro %}


{# Asked once for each build: a query for each node would cost dbt nearly as much as the node's own. #}
{% macro settled_families() %}
    {% set settled = graph.setdefault('settled_families', {}) %}
    {% if invocation_id not in settled %}
        {% set response, table = adapter.execute('select family from store.families', auto_begin=false, fetch=true) %}
        {% do settled.update({invocation_id: table.rows | map('first') | list}) %}
    {% endif %}
    {{ return(settled[invocation_id]) }}
{% endmacro %}
