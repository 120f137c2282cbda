-- One row per contract, resource and hour.
with figures as (
    {{ align(
        per=ref('ba_hourly_day_ahead_contract_schedule_mw'),
        contract_schedule_mw=ref('ba_hourly_day_ahead_contract_schedule_mw'),
        entitlement_mw=looked_up(ref('contract_hourly_entitlement_mw'), missing='null'),
        priority=looked_up(ref('contract_hourly_priority_flag'))
    ) }}
)

select
    run.trade_date,
    figures.contract,
    figures.contract_type,
    figures.business_associate,
    figures.resource,
    figures.resource_type,
    figures.baa,
    figures.pnode,
    figures.trading_hour,
    figures.contract_schedule_mw,
    figures.entitlement_mw,
    figures.priority = 1 as keeps_priority,
    run.statement,
    run.run_id,
    run.is_scenario
from figures
cross join {{ source('store', 'run') }} as run
