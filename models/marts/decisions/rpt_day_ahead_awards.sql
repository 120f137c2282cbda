-- One row per resource, service and hour.
with awards as (
    select
        business_associate,
        resource,
        resource_type,
        baa,
        'ENERGY' as service,
        trading_hour,
        value
    from {{ ref('ba_hourly_resource_day_ahead_energy_mw') }}
    union all
    select
        business_associate,
        resource,
        resource_type,
        baa,
        service,
        trading_hour,
        value
    from {{ ref('ba_hourly_resource_capacity_award_mw') }}
)

select
    run.trade_date,
    awards.business_associate,
    awards.resource,
    awards.resource_type,
    awards.baa,
    awards.service,
    awards.trading_hour,
    awards.value as award_mw,
    run.statement,
    run.run_id,
    run.is_scenario
from awards
cross join {{ source('store', 'run') }} as run
where awards.value <> 0
