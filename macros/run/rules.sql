{# A pin overrides a formula on purpose, so a test that only re-derives an identity stands down. #}
{% macro nothing_is_pinned() -%}
    not exists (select 1 from {{ source('store', 'pins') }})
{%- endmacro %}


{# True where the run takes this determinant as reported, in place of its formula. #}
{% macro is_pinned(relation) -%}
    exists (select 1 from {{ source('store', 'pins') }} where determinant = '{{ tieout.name_of(relation) }}')
{%- endmacro %}


{# True beyond a millionth. Values carry eleven decimals, so rounding alone stays far below that. #}
{% macro is_material(expression) -%}
    abs({{ expression }}) > 0.000001
{%- endmacro %}


{# True where a loaded demand is nearer to the meters alone than to the meters and the estimates together (D19). #}
{% macro covers_only_meters(loaded, energy, estimated) -%}
    ({{ tieout.is_material(energy ~ ' - ' ~ estimated) }} and abs({{ loaded }} - {{ energy }} + {{ estimated }}) < abs({{ loaded }} - {{ energy }}))
{%- endmacro %}
