-- BA5MResourceRTDFRDAwardMW
{{ loaded_rows() }}
