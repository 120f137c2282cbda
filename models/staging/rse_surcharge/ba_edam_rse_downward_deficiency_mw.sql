-- BAEDAMRSEDownwardDeficiencyMW
{{ loaded_rows() }}
