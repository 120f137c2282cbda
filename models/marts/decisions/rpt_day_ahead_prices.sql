-- One row per resource, commodity and hour.
with figures as (
    {% for service, prices in [
        ('ENERGY', ref('ba_hourly_resource_day_ahead_applied_lmp')),
        ('IRU', ref('ba_hourly_resource_iru_price')),
        ('IRD', ref('ba_hourly_resource_ird_price')),
        ('RCU', ref('ba_hourly_resource_rcu_price')),
        ('RCD', ref('ba_hourly_resource_rcd_price'))
    ] %}
        select
            business_associate,
            resource,
            resource_type,
            baa,
            '{{ service }}' as service,
            trading_hour,
            value as commodity_price
        from {{ prices }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    run.trade_date,
    figures.business_associate,
    figures.resource,
    figures.resource_type,
    figures.baa,
    figures.service,
    figures.trading_hour,
    figures.commodity_price,
    run.statement,
    run.run_id,
    run.is_scenario
from figures
cross join {{ source('store', 'run') }} as run
