{# A pin overrides a formula on purpose, so a test that only re-derives an identity stands down. #}
{% macro nothing_is_pinned() -%}
    not exists (select 1 from {{ source('store', 'pins') }})
{%- endmacro %}


{# True beyond a millionth. Values carry eleven decimals, so rounding alone stays far below that. #}
{% macro is_material(expression) -%}
    abs({{ expression }}) > 0.000001
{%- endmacro %}
