-- BAAHourlyClearedLoadPrice
select
    loads.baa,
    loads.trading_hour,
    {{ divide('sum(loads.value * prices.value)', 'sum(loads.value)') }} as value
from {{ ref('ba_hourly_resource_cleared_energy_mw') }} as loads
inner join {{ ref('ba_resource_pricing_node_flag') }} as nodes
    on loads.business_associate = nodes.business_associate and loads.resource = nodes.resource and nodes.value = 1
inner join {{ ref('hourly_nodal_cleared_price') }} as prices
    on nodes.pnode = prices.pnode and loads.trading_hour = prices.trading_hour and prices.service = 'ENERGY'
where loads.resource_type = 'LOAD' and loads.value <> 0
group by loads.baa, loads.trading_hour
