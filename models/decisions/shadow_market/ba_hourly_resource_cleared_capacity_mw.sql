-- BAHourlyResourceClearedCapacityMW
-- depends_on: {{ ref('ba_hourly_resource_capacity_bid_mw') }}
select
    {{ grain() }},
    value
from {{ ref('shadow_market_solution') }}
where item = 'award' and service not in ('ENERGY', 'GHG')
