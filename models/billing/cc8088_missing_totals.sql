-- A total is needed unless the coordinator's own rows, or a total reported as 0, show that it cannot change the line.
-- So that it excuses no other, a total that is itself missing is looked up as 1.
{% set directions = [
    ('upward', 'up', 'export', ref('edam_baa_rse_daily_up_pass_flag')),
    ('downward', 'down', 'import', ref('edam_baa_daily_down_pass_flag')),
] %}
{% set entities = ref('baa_edam_rse_entity_count') %}
{% set iso_demand = ref('caiso_metered_demand_quantity') %}

with own_iso_demand as (
    select
        business_associate,
        baa,
        trading_hour,
        sum(value) as demand
    from {{ ref('ba_baa_metered_demand_quantity') }}
    where baa = 'CISO'
    group by business_associate, baa, trading_hour
),

iso_load_days as (
    select
        business_associate,
        baa
    from own_iso_demand
    group by business_associate, baa
    having sum(demand) <> 0
),

hours as (
    select distinct trading_hour from {{ source('store', 'intervals') }}
),

{% for direction, short, flow, any_passed in directions %}
    {% set hourly_flag = ref('ba_edam_rse_hourly_' ~ short ~ '_pass_flag') %}
    {% set daily_flag = ref('ba_edam_rse_' ~ short ~ '_daily_pass_flag') %}
    {% set iso_daily = ref('caiso_baa_rse_' ~ direction ~ '_daily_surcharge_revenue_alloc_amount') %}
    {% set iso_hourly = ref('caiso_baa_rse_' ~ direction ~ '_hourly_surcharge_revenue_alloc_amount') %}

    {% for period, flag in [('daily', daily_flag), ('hourly', hourly_flag)] %}
        {% set stem = 'edam_rse_' ~ direction ~ '_' ~ period %}
        {% set pool = ref(stem ~ '_pool_amount') %}
        {% set remainder = ref(stem ~ '_remainder_amount') %}
        {% set passing_demand = ref(stem ~ '_passing_demand_quantity') %}
        {% set passing_areas = ref(stem ~ '_passing_area_count') %}
        {% set area_demand = ref('baa_edam_' ~ period ~ '_metered_demand_quantity') %}
        {% set area_transfers = ref('baa_edam_' ~ period ~ '_net_' ~ flow ~ '_quantity') %}
        {% set all_transfers = ref('edam_' ~ period ~ '_net_' ~ flow ~ '_quantity') %}
        {% set paid = stem ~ '_paid' %}

        {{ stem }}_operands as (
            {{ align(
                per=flag,
                passed=rows_of(flag, where="baa <> 'CISO'"),
                any_passed_all_day=looked_up(any_passed, missing=1),
                pool=looked_up(pool, missing=1),
                remainder=looked_up(remainder, missing='null'),
                area_transfers=looked_up(area_transfers, missing=1),
                all_transfers=looked_up(all_transfers, missing=1),
                passing_demand=looked_up(passing_demand, missing=1)
            ) }}
        ),

        -- An EDAM entity is paid for a day that it passed, and for an hour only if no area passed all day (A5, A6).
        {{ paid }} as (
            select
                *,
                coalesce(remainder, pool) <> 0 as has_remainder
            from {{ stem }}_operands
            where passed = 1{% if period == 'hourly' %} and any_passed_all_day = 0{% endif %}
        ),

        {{ stem }}_missing as (
            {{ missing_total('8088', pool, paid, 'area_transfers <> 0 and all_transfers <> 0') }}
            union all
            {{ missing_total('8088', area_transfers, paid, 'pool <> 0 and all_transfers <> 0') }}
            union all
            {{ missing_total('8088', all_transfers, paid, 'pool <> 0 and area_transfers <> 0') }}
            union all
            {{ missing_total('8088', remainder, paid, 'pool <> 0') }}
            union all
            {{ missing_total('8088', passing_demand, paid, 'has_remainder') }}
            union all
            {{ missing_total('8088', area_demand, paid, 'has_remainder and passing_demand <> 0') }}
            union all
            {{ missing_total('8088', passing_areas, paid, 'has_remainder and passing_demand = 0') }}
            union all
            {{ missing_total('8088', entities, paid, 'has_remainder or (pool <> 0 and area_transfers <> 0)') }}
        ),
    {% endfor %}

    -- A share of CISO's daily amount goes by the whole day's demand, so it needs the total of every hour (A7).
    {{ direction }}_iso_day as (
        select
            iso_load_days.business_associate,
            iso_load_days.baa,
            hours.trading_hour,
            coalesce(daily.value, 1) as amount
        from iso_load_days
        cross join hours
        left join {{ iso_daily }} as daily on iso_load_days.baa = daily.baa
    ),

    -- A daily amount shows that an area passed all day, as the flag does. There are then no hourly amounts.
    {{ direction }}_iso_hours as (
        select
            own.business_associate,
            own.baa,
            own.trading_hour,
            hourly.value as amount,
            not exists (
                select 1 from {{ any_passed }} as flags
                where flags.value = 1
            )
            and not exists (
                select 1 from {{ iso_daily }} as daily
                where daily.value <> 0
            ) as may_be_backstop
        from own_iso_demand as own
        left join {{ iso_hourly }} as hourly on own.baa = hourly.baa and own.trading_hour = hourly.trading_hour
        where own.demand <> 0
    ),

    {{ direction }}_missing as (
        select * from edam_rse_{{ direction }}_daily_missing
        union all
        select * from edam_rse_{{ direction }}_hourly_missing
        union all
        {{ missing_total('8088', any_passed, hourly_flag, "baa <> 'CISO' and value = 1") }}
        union all
        {{ missing_total('8088', iso_daily, 'iso_load_days') }}
        union all
        {{ missing_total('8088', iso_demand, direction ~ '_iso_day', 'amount <> 0') }}
        union all
        {{ missing_total('8088', iso_hourly, direction ~ '_iso_hours', 'may_be_backstop') }}
        union all
        {{ missing_total(
            '8088', iso_demand, direction ~ '_iso_hours', 'amount <> 0 or (amount is null and may_be_backstop)'
        ) }}
    ),
{% endfor %}

missing as (
    select * from upward_missing
    union all
    select * from downward_missing
)

select distinct
    business_associate,
    baa,
    charge_code,
    determinant
from missing
where not {{ in_market_scope() }}
