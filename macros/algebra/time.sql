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


{# A daily value without attributes: the day's own, or else the most recent one. It must declare `look_back: latest`. #}
{% macro latest_value(relation) -%}
    select value from {{ relation }}
    union all
    select value from {{ source('store', 'earlier_inputs') }}
    where determinant = '{{ tieout.name_of(relation) if execute }}' and not exists (select 1 from {{ relation }})
{%- endmacro %}
