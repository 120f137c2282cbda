{#
    The day, scope and switches are data, not Jinja: the compiled SQL is the same for every run,
    so a changed date costs no reparse and a run can be replayed from its stored SQL.
#}
{% macro run_value(column) -%}
    (select {{ column }} from {{ source('store', 'run') }})
{%- endmacro %}


{# The reading in force for a switch: 'formula' or 'rule'. #}
{% macro ruling(switch) -%}
    (select reading from {{ source('store', 'rulings') }} where switch = '{{ switch }}')
{%- endmacro %}


{# True where the run sees every party's rows. Market-wide conservation tests hold only then. #}
{% macro in_market_scope() -%}
    {{ run_value('scope') }} = 'market'
{%- endmacro %}
