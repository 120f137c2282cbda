-- BAEDAMRSEUpwardDeficiencyMW
{{ loaded_rows() }}
