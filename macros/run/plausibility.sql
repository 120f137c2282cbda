{# For a test: about what a MWh of each resource costs in each hour, at its node's real-time price or else day-ahead. #}
{% macro hourly_energy_prices() -%}
    select nodes.business_associate, nodes.resource, prices.trading_hour, max(prices.price) as price
    from {{ ref('ba_resource_pricing_node_flag') }} as nodes
    inner join (
        select pnode, trading_hour, coalesce(avg(abs(real_time)), max(abs(day_ahead))) as price
        from (
            select pnode, trading_hour, value as real_time, null as day_ahead from {{ ref('nodal_5m_rtd_lmp') }}
            union all
            select pnode, trading_hour, null, value from {{ ref('hourly_nodal_day_ahead_lmp') }}
        ) as both_markets
        group by pnode, trading_hour
    ) as prices on nodes.pnode = prices.pnode
    where nodes.value = 1
    group by nodes.business_associate, nodes.resource, prices.trading_hour
{%- endmacro %}


{# Which of the usual slips of unit a meter looks like, or null: MW for MWh, or kWh, and the reverse. A small meter
   of the other sign is none: that is a unit which is off and draws station power. #}
{% macro unit_slip(metered, expected, factors) -%}
    case
    {%- for factor in factors %}
        {%- set margin = {4: 1.25, 12: 1.5, 1000: 4, 12000: 3}[factor] %}
        {%- for larger, smaller, label in [(metered, expected, factor ~ ' times'), (expected, metered, '1/' ~ factor ~ ' of')] %}
        when abs({{ larger }}) >= 0.1 and abs({{ larger }}) between {{ (factor / margin) | round(1) }} * abs({{ smaller }}) and {{ (factor * margin) | round(1) }} * abs({{ smaller }})
            {%- if larger == expected %} and sign({{ metered }}) = sign({{ expected }}){% endif %}
            then '{{ label }} expected'
        {%- endfor %}
    {%- endfor %}
    end
{%- endmacro %}


{# The names of the inputs that are prices, as a list for `in`. #}
{% macro price_inputs() -%}
    {%- if not execute %}{{ return("('')") }}{% endif -%}
    {%- set inputs = graph.nodes.values() | map(attribute='config.meta') | selectattr('determinant') | selectattr('role', 'eq', 'input') -%}
    ('{{ inputs | selectattr('unit', 'eq', '$/MWh') | map(attribute='determinant') | sort | join("', '") }}')
{%- endmacro %}
