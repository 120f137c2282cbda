-- BAResource15MFMMMPMCompetitivePrice
with nodes as (
    {{ align(
        per=ref('baa_nodal_15m_fmm_mpm_competitive_price'),
        competitive=ref('baa_nodal_15m_fmm_mpm_competitive_price'),
        price=looked_up(ref('baa_nodal_15m_fmm_mpm_price')),
        threshold=looked_up(ref('mitigation_threshold_price'))
    ) }}
),

resources as (
    {{ align(
        per=ref('ba_resource_pricing_node_flag'),
        is_at_node=rows_of(ref('ba_resource_pricing_node_flag'), where="resource_type in ('GEN', 'ITIE')"),
        is_exempt=looked_up(ref('resource_mitigation_exempt_flag'))
    ) }}
)

select
    resources.business_associate,
    resources.resource,
    resources.resource_type,
    resources.baa,
    nodes.trading_hour,
    nodes.trading_interval,
    max(nodes.competitive) as value
from resources
inner join nodes on resources.baa = nodes.baa and resources.pnode = nodes.pnode
where resources.is_at_node = 1 and resources.is_exempt = 0 and nodes.price - nodes.competitive > nodes.threshold
group by
    resources.business_associate, resources.resource, resources.resource_type, resources.baa,
    nodes.trading_hour, nodes.trading_interval
