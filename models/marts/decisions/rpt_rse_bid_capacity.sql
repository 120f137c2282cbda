-- One row per area, service and hour.
with offers as (
    select
        baa,
        service,
        trading_hour,
        count(*) as offer_count,
        sum(least_mw) as offered_min_mw,
        sum(most_mw) as offered_max_mw
    from {{ ref('shadow_rse_offers') }}
    group by baa, service, trading_hour
)

select
    run.trade_date,
    offers.baa,
    offers.service,
    offers.trading_hour,
    offers.offer_count,
    offers.offered_min_mw,
    offers.offered_max_mw,
    run.statement,
    run.run_id,
    run.is_scenario
from offers
cross join {{ source('store', 'run') }} as run
