-- One row per EDAM area, hour and direction.
{% set measures = [
    ('upward', 'passed', ref('baa_edam_rse_up_hourly_pass_flag')),
    ('upward', 'surcharge', ref('ba_edam_rse_upward_hourly_failure_surcharge_amount')),
    ('upward', 'transfer', ref('baa_edam_hourly_net_export_quantity')),
    ('upward', 'allocation', ref('edam_entity_rse_upward_hourly_surcharge_revenue_alloc_amount')),
    ('downward', 'passed', ref('baa_edam_rse_down_hourly_pass_flag')),
    ('downward', 'surcharge', ref('ba_edam_rse_downward_failure_surcharge_amount')),
    ('downward', 'transfer', ref('baa_edam_hourly_net_import_quantity')),
    ('downward', 'allocation', ref('edam_entity_rse_downward_hourly_surcharge_revenue_alloc_amount')),
] %}

with stacked as (
    {% for direction, measure, relation in measures %}
        select
            baa,
            trading_hour,
            '{{ direction }}' as direction,
            '{{ measure }}' as measure,
            value
        from {{ relation }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

hourly as (
    select
        baa,
        trading_hour,
        direction,
        max(case when measure = 'passed' then value end) as passed,
        sum(case when measure = 'surcharge' then value else 0 end) as surcharge,
        sum(case when measure = 'transfer' then value else 0 end) as net_transfer,
        sum(case when measure = 'allocation' then value else 0 end) as allocation
    from stacked
    group by baa, trading_hour, direction
),

daily as (
    select
        baa,
        'upward' as direction,
        sum(value) as allocation
    from {{ ref('edam_entity_rse_upward_daily_surcharge_revenue_alloc_amount') }}
    group by baa
    union all
    select
        baa,
        'downward' as direction,
        sum(value) as allocation
    from {{ ref('edam_entity_rse_downward_daily_surcharge_revenue_alloc_amount') }}
    group by baa
),

pooled as (
    select
        *,
        min(passed) over (partition by baa, direction) as passed_every_hour,
        count(*) over (partition by baa, direction) as hour_count,
        sum(surcharge) over (partition by direction, trading_hour) as hour_pool,
        sum(surcharge) over (partition by direction) as day_pool
    from hourly
),

-- A daily allocation is shown in the hours whose surcharges paid for it, so that the column can be summed.
spread as (
    select
        pooled.*,
        cast(
            coalesce(daily.allocation, 0) * case
                when pooled.day_pool = 0 then {{ divide(1, 'pooled.hour_count') }}
                else {{ divide('pooled.hour_pool', 'pooled.day_pool') }}
            end as decimal(28, 11)
        ) as daily_allocation
    from pooled
    left join daily on pooled.baa = daily.baa and pooled.direction = daily.direction
)

select
    run.trade_date,
    spread.baa,
    spread.trading_hour,
    spread.direction,
    spread.passed = 1 as passed,
    spread.passed_every_hour = 1 as passed_every_hour,
    spread.surcharge as surcharge_amount,
    spread.net_transfer as net_transfer_mwh,
    spread.daily_allocation as daily_allocation_amount,
    spread.allocation as hourly_allocation_amount,
    spread.daily_allocation + spread.allocation as allocation_amount,
    run.statement,
    run.run_id,
    run.is_scenario
from spread
cross join {{ source('store', 'run') }} as run
