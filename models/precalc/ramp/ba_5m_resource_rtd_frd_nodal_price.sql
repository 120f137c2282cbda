-- BA5MResourceRTDFRDNodalPrice
select
    nodes.business_associate,
    nodes.resource,
    nodes.resource_type,
    nodes.baa,
    prices.trading_hour,
    prices.trading_interval,
    prices.value
from {{ ref('ba_resource_pricing_node_flag') }} as nodes
inner join {{ ref('nodal_5m_rtd_frd_price') }} as prices on nodes.pnode = prices.pnode
where nodes.value = 1
