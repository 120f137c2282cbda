{# Each shadow price with each `pnode` and `factor` of its constraint. An hour's factors replace the day's. #}
{% macro with_shift_factors(prices) -%}
    {%- set hourly = ref('constraint_hourly_shift_factor') -%}
    select prices.*, factors.pnode, factors.value as factor
    from {{ prices }} as prices
    inner join {{ hourly }} as factors on prices.intertie = factors.intertie and prices.trading_hour = factors.trading_hour
    union all
    select prices.*, factors.pnode, factors.value as factor
    from {{ prices }} as prices
    inner join {{ ref('constraint_applied_shift_factor') }} as factors on prices.intertie = factors.intertie
    where not exists (
        select 1 from {{ hourly }} as hourly
        where hourly.intertie = prices.intertie and hourly.trading_hour = prices.trading_hour
    )
{%- endmacro %}


{# The order of self-schedules (13080, C22). Even the lowest is above the hard bid cap. #}
{% macro penalty_price(contract_type) -%}
    case
        when {{ contract_type }} = 'TOR' then 12000
        when {{ contract_type }} = 'ETC' then 9000
        when {{ tieout.as_text(contract_type) }} like 'OATT%' then 6000
        else 3000
    end
{%- endmacro %}


{# Stacks problems. Each argument gives one's text, the rows to look at, the columns that place it, and its condition. #}
{% macro gaps() -%}
    {%- for problem, rows, columns, condition in varargs %}
    {{ 'union all' if not loop.first }}
    select '{{ problem }}' as problem, place, min(trading_hour) as first_hour
    from (
        select
            {{ tieout._place(columns | reject('eq', 'trading_hour') | list) }} as place,
            {{ 'trading_hour' if 'trading_hour' in columns else 'cast(null as integer)' }} as trading_hour
        from {{ rows }}
        where {{ condition }}
    ) as places
    group by place
    {%- endfor %}
{%- endmacro %}


{# The charge codes that these families bill, as a list for SQL. #}
{% macro charge_codes_of(families) -%}
    {%- if not execute %}{{ return("''") }}{% endif -%}
    {%- set billed = graph.nodes.values() | map(attribute='config.meta') | selectattr('charge_code') -%}
    '{{ billed | selectattr('family', 'in', families) | map(attribute='charge_code') | unique | sort | join("', '") }}'
{%- endmacro %}
