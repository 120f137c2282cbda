-- BAHourlyResourceSpecificIRDPrice
{{ loaded_rows() }}
