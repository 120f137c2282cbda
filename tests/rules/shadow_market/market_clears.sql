select
    trading_hour,
    baa,
    resource as subject,
    detail as cause,
    value as megawatts
from {{ ref('shadow_market_solution') }}
where item = 'failure'
