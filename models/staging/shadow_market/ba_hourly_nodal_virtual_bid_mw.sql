-- BAHourlyNodalVirtualBidMW
{{ loaded_rows() }}
