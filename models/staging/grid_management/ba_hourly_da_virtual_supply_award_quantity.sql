-- BAHourlyDAVirtualSupplyAwardQuantity
{{ loaded_rows() }}
