{#
    The day, scope and switches are data, not Jinja: the compiled SQL is the same for every run,
    so a changed date costs no reparse and a run can be replayed from its stored SQL.
#}
{% macro run_value(column) -%}
    (select {{ column }} from {{ source('store', 'run') }})
{%- endmacro %}


{# The reading in force for a switch: 'formula' or 'rule'. #}
{% macro ruling(switch) -%}
    {%- do tieout.record('switches', switch) -%}
    (select reading from {{ source('store', 'rulings') }} where switch = '{{ switch }}')
{%- endmacro %}


{# True from the day on which this version of a guide takes effect, also under its later versions (G11). #}
{% macro in_force(guide, version) -%}
    {%- do tieout.record('versions', [guide, version]) -%}
    exists (select 1 from {{ source('store', 'guide_versions') }} where guide = '{{ guide }}' and version = '{{ version }}')
{%- endmacro %}


{# True where the run sees every party's rows. Market-wide conservation tests hold only then. #}
{% macro in_market_scope() -%}
    {{ tieout.run_value('scope') }} = 'market'
{%- endmacro %}
