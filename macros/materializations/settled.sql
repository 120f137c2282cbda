{# One statement per model: the working database is private and starts empty, so there is nothing to swap. #}
{% materialization settled, default, supported_languages=['sql', 'python'] %}
    {% set meta = model.config.meta %}
    {% if tieout.family_is_unsettled() %}
        {% do tieout.run_node('select 1') %}
    {% elif model.language == 'python' %}
        {% call statement('main', language='python', auto_begin=false) -%}
            {{- tieout.python_table(this, compiled_code) -}}
        {%- endcall %}
    {% else %}
        {% set type = tieout.value_type(meta) if 'determinant' in meta and meta.role == 'calculated' else '' %}
        {% do tieout.run_node(tieout.step_statement(this, tieout.step_query(compiled_code, model.columns | reject('eq', 'value'), type))) %}
    {% endif %}
    {{ return({'relations': []}) }}
{% endmaterialization %}
