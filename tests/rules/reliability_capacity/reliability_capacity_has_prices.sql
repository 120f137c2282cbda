{{ lacking(
    ref('ba_resource_pricing_node_flag'),
    ref('ba_hourly_res_rcu_awarded_quantity'),
    unless=ref('ba_hourly_resource_specific_rcu_price')
) }}
union all
{{ lacking(
    ref('hourly_nodal_rcu_price'),
    ref('ba_hourly_resource_nodal_rcu_mw'),
    unless=ref('ba_hourly_resource_specific_rcu_price')
) }}
union all
{{ lacking(ref('baa_hourly_rcu_price'), ref('ba_hourly_tsr_rcu_transfer_mw'), where=in_market_scope()) }}
union all
{{ lacking(
    ref('ba_resource_pricing_node_flag'),
    ref('ba_hourly_res_rcd_awarded_quantity'),
    unless=ref('ba_hourly_resource_specific_rcd_price')
) }}
union all
{{ lacking(
    ref('hourly_nodal_rcd_price'),
    ref('ba_hourly_resource_nodal_rcd_mw'),
    unless=ref('ba_hourly_resource_specific_rcd_price')
) }}
union all
{{ lacking(ref('baa_hourly_rcd_price'), ref('ba_hourly_tsr_rcd_transfer_mw'), where=in_market_scope()) }}
