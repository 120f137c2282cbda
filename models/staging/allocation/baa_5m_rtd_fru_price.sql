-- BAA5MRTDFRUPrice
{{ loaded_rows() }}
