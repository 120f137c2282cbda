-- BAAHourlyNodalIRDMCCPrice
{{ loaded_rows() }}
