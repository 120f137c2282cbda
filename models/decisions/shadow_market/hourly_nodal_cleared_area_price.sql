-- HourlyNodalClearedAreaPrice
select
    nodes.pnode,
    prices.service,
    prices.trading_hour,
    prices.value
from {{ ref('baa_cleared_node_flag') }} as nodes
inner join {{ ref('baa_hourly_cleared_price') }} as prices on nodes.baa = prices.baa
