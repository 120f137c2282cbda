-- BAEDAMEntityFlag
{{ loaded_rows() }}
