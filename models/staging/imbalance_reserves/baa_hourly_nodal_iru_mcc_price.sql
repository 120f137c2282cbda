-- BAAHourlyNodalIRUMCCPrice
{{ loaded_rows() }}
