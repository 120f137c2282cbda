-- BAEDAMRSEHourlyUpPassFlag
{{ loaded_rows() }}
