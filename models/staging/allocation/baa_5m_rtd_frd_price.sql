-- BAA5MRTDFRDPrice
{{ loaded_rows() }}
