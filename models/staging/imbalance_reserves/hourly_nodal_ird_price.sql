-- HourlyNodalIRDPrice
{{ loaded_rows() }}
