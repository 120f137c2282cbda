{#
    One statement per model: the working database is private and starts empty, so there is nothing to swap.
    A model whose table already exists keeps it. That is how pinned and reported values replace a formula.
    tieout.settle.plan.Step writes the same statement when it replays a run.
#}
{% materialization settled, default, supported_languages=['sql', 'python'] %}
    {% set meta = model.config.meta %}
    {% set create -%}
        create table if not exists {{ this }} as
        {%- if meta.get('role') == 'calculated' %}
        select {% for column in model.columns %}{{ 'cast(value as ' ~ value_type(meta) ~ ') as ' if column == 'value' }}{{ column }}{{ ', ' if not loop.last }}{% endfor %}
        from (
{{ compiled_code }}
        ) as formula
        {%- else %}
{{ compiled_code }}
        {%- endif %}
    {%- endset %}
    {% if family_is_unsettled() %}
        {% do run_node('select 1') %}
    {% elif model.language == 'python' %}
        {% call statement('main', language='python', auto_begin=false) -%}
            {{- python_table(this, compiled_code) -}}
        {%- endcall %}
    {% else %}
        {% do run_node(create) %}
    {% endif %}
    {{ return({'relations': []}) }}
{% endmaterialization %}
