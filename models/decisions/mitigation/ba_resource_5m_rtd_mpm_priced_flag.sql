-- BAResource5MRTDMPMPricedFlag
select distinct
    resources.business_associate,
    resources.resource,
    resources.resource_type,
    resources.baa,
    nodes.trading_hour,
    nodes.trading_interval,
    1 as value
from {{ ref('ba_resource_pricing_node_flag') }} as resources
inner join {{ ref('baa_nodal_5m_rtd_mpm_price') }} as nodes
    on resources.baa = nodes.baa and resources.pnode = nodes.pnode
where resources.value = 1
