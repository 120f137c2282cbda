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
        {% set is_loaded = 'calculated_by' in meta and meta.calculated_by not in tieout.settled_families() %}
        {% set query = tieout.as_loaded(compiled_code) if is_loaded else compiled_code %}
        {% do tieout.run_node(tieout.step_statement(this, tieout.step_query(query, model.columns | reject('eq', 'value'), type))) %}
    {% endif %}
    {{ return({'relations': []}) }}
{% endmaterialization %}
