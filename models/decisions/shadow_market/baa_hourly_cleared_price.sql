-- BAAHourlyClearedPrice
-- depends_on: {{ ref('ba_hourly_resource_submitted_bid_price') }}
select
    {{ grain() }},
    value
from {{ ref('shadow_market_solution') }}
where item = 'price'
