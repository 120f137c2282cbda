-- BAHourlyDAVirtualDemandAwardQuantity
{{ loaded_rows() }}
{{ or_calculated(ref('ba_hourly_nodal_cleared_virtual_mw'), where="value < 0") }}
