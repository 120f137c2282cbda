select
    problem,
    place,
    first_hour
from {{ ref('shadow_market_gaps') }}
