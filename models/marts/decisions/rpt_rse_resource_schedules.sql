-- One row per resource, service and hour.
select
    run.trade_date,
    schedules.business_associate,
    schedules.resource,
    schedules.resource_type,
    schedules.baa,
    schedules.service,
    schedules.trading_hour,
    schedules.value as shadow_schedule_mw,
    run.statement,
    run.run_id,
    run.is_scenario
from {{ ref('ba_hourly_resource_shadow_rse_schedule_mw') }} as schedules
cross join {{ source('store', 'run') }} as run
