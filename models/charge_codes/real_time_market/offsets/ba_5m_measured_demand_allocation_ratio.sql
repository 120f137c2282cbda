-- BA5MMeasuredDemandAllocationRatio
{{ demand_share(ref('ba_5m_measured_demand_quantity'), ref('baa_5m_measured_demand_quantity')) }}
