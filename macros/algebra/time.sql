{# The trade date's five-minute intervals: 276, 288 or 300 rows (G5). #}
{% macro calendar() %}
    {{ return(api.Relation.create(schema='store', identifier='intervals')) }}
{% endmacro %}


{% macro hours_in_day() -%}
    (select max(trading_hour) from {{ source('store', 'intervals') }})
{%- endmacro %}


{# The quarter hour, 1 to 4, of a five-minute interval. #}
{% macro quarter_of(interval) -%}
    cast(floor(({{ interval }} + 2) / 3) as integer)
{%- endmacro %}
