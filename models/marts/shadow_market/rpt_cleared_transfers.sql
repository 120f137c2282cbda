-- One row per transfer and hour.
with carried as (
    select
        carried.resource,
        carried.baa,
        carried.counter_baa,
        carried.trading_hour,
        sum(case when carried.service = 'ENERGY' then carried.value else 0 end) as energy_mw,
        sum(case when carried.service in ('IRU', 'IRD', 'RCU') then abs(carried.value) else 0 end) as reserve_mw
    from {{ ref('ba_hourly_tsr_cleared_mw') }} as carried
    group by carried.resource, carried.baa, carried.counter_baa, carried.trading_hour
)

select
    run.trade_date,
    transfers.resource,
    transfers.baa,
    transfers.counter_baa,
    transfers.trading_hour,
    transfers.limit_mw,
    coalesce(carried.energy_mw, 0) as energy_mw,
    coalesce(carried.reserve_mw, 0) as reserve_mw,
    coalesce(revenues.value, 0) as revenue,
    run.statement,
    run.run_id,
    run.is_scenario
from {{ ref('shadow_market_transfers') }} as transfers
left join carried
    on
        transfers.resource = carried.resource and transfers.baa = carried.baa
        and transfers.counter_baa = carried.counter_baa and transfers.trading_hour = carried.trading_hour
left join {{ ref('tsr_hourly_day_ahead_transfer_revenue_amount') }} as revenues
    on
        transfers.resource = revenues.resource and transfers.baa = revenues.baa
        and transfers.trading_hour = revenues.trading_hour
cross join {{ source('store', 'run') }} as run
