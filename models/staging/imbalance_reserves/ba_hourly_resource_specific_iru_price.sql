-- BAHourlyResourceSpecificIRUPrice
{{ loaded_rows() }}
