{{ lacking(ref('ba_hourly_res_iru_schedule_quantity'), ref('ba_5m_resource_iru_unavailable_mw')) }}
union all
{{ lacking(ref('ba_hourly_res_ird_schedule_quantity'), ref('ba_5m_resource_ird_unavailable_mw')) }}
