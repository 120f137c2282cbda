{# By how many MWh the two sides of a transfer may differ, as the ISO rounds them (D20). #}
{% macro transfer_tolerance() -%}
    0.001000001
{%- endmacro %}


{# The most dollars that a transfer's sides can leave unbalanced: what they differ by, at each side's own price (D48). #}
{% macro transfer_residue(transfers, price) -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- set time = tieout.declaration(transfers).columns | select('in', ['trading_hour', 'trading_interval']) | join(', ') -%}
    {%- set ends = "concat(resource, ' ', baa), concat(paired_resource, ' ', counter_baa)" -%}
    select least(abs(sum(flow)), {{ tieout.transfer_tolerance() }}) * max(abs(price)) as dollars
    from ({{ tieout.align(per=transfers, flow=transfers, price=tieout.looked_up(price)) }}) as sides
    group by least({{ ends }}), greatest({{ ends }}), {{ time }}
{%- endmacro %}
