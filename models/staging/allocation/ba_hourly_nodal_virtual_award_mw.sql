-- BAHourlyNodalVirtualAwardMW
{{ loaded_rows() }}
