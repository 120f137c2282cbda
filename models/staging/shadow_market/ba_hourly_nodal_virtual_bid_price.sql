-- BAHourlyNodalVirtualBidPrice
{{ loaded_rows() }}
