-- One row per area, service and hour.
select
    run.trade_date,
    transfers.baa,
    transfers.service,
    transfers.trading_hour,
    transfers.value as net_export_mw,
    run.statement,
    run.run_id,
    run.is_scenario
from {{ ref('baa_hourly_day_ahead_net_export_mw') }} as transfers
cross join {{ source('store', 'run') }} as run
