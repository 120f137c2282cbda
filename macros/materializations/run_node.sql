{# dbt's statement('main'), except that under --no-write-json, as in `tieout run`, it keeps no copy in target/run. #}
{% macro run_node(query, fetch=false) %}
    {% if flags.WRITE_JSON %}{% do write(query) %}{% endif %}
    {% set response, table = adapter.execute(query, auto_begin=false, fetch=fetch) %}
    {% do store_result('main', response=response, agate_table=table if fetch else none) %}
{% endmacro %}
