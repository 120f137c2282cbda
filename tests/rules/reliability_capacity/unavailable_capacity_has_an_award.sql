{{ lacking(ref('ba_hourly_res_rcu_awarded_quantity'), ref('ba_5m_resource_rcu_unavailable_mw')) }}
union all
{{ lacking(ref('ba_hourly_res_rcd_awarded_quantity'), ref('ba_5m_resource_rcd_unavailable_mw')) }}
