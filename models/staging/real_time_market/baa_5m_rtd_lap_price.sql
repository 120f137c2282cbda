-- BAA5MRTDLAPPrice
{{ loaded_rows() }}
