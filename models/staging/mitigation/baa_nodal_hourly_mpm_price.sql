-- BAANodalHourlyMPMPrice
{{ loaded_rows() }}
