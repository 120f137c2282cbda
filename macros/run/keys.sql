{# Rows for a test: the generic test unique_key, on every model of a run. As 1,300 tests it would double every parse. #}
{% macro every_repeated_key() -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- if flags.WHICH == 'build' -%}
        {{ exceptions.raise_compiler_error('TIEOUT_CHECK_KEYS is for `dbt test`, which reads a published run.') }}
    {%- endif -%}
    {%- set present = run_query("select table_name from information_schema.tables where table_schema = 'main'") -%}
    {%- for name in present.columns[0] if graph.nodes.get('model.tieout.' ~ name, {}).get('fqn', ['', 'history'])[1] != 'history' %}
    {{ 'union all ' if not loop.first }}select '{{ name }}' as model, count(*) as repeated_keys
    from ({{ tieout.test_unique_key(api.Relation.create(schema='main', identifier=name)) }}) as repeated having count(*) > 0
    {%- endfor %}
{%- endmacro %}
