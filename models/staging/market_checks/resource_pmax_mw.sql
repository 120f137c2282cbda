-- ResourcePmaxMW
{{ loaded_rows() }}
