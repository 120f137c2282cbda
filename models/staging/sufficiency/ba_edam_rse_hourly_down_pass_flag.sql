-- BAEDAMRSEHourlyDownPassFlag
{{ loaded_rows() }}
