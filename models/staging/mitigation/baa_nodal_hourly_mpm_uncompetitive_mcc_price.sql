-- BAANodalHourlyMPMUncompetitiveMCCPrice
{{ loaded_rows() }}
