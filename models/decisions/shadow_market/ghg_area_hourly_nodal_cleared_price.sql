-- GHGAreaHourlyNodalClearedPrice
select
    nodes.pnode,
    nodes.ghg_area,
    prices.trading_hour,
    prices.value
from {{ ref('ghg_area_cleared_node_flag') }} as nodes
inner join {{ ref('ghg_area_hourly_day_ahead_price') }} as prices on nodes.ghg_area = prices.ghg_area
