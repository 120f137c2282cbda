{# No two rows share a key: `columns`, or else the one that the model's YAML declares. #}
{% test unique_key(model, columns=none) %}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- set node = tieout.node_of(model) -%}
    {%- set meta = node.config.meta -%}
    {{ tieout.repeated_keys(model, columns or (tieout.declaration(model).columns if 'determinant' in meta else meta.key)) }}
{% endtest %}
