-- HourlyNodalIRUPrice
{{ loaded_rows() }}
