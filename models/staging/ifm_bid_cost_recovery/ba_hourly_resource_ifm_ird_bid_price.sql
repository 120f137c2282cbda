-- BAHourlyResourceIFMIRDBidPrice
{{ loaded_rows() }}
