select
    trading_hour,
    baa,
    resource as subject,
    label as cause,
    value as megawatts
from {{ ref('shadow_market_solution') }}
where item = 'failure' and service <> 'TIME'
