select
    baa,
    label as cause
from {{ ref('shadow_market_solution') }}
where item = 'failure' and service = 'TIME'
