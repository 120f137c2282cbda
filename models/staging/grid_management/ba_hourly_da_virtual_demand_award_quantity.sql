-- BAHourlyDAVirtualDemandAwardQuantity
{{ loaded_rows() }}
