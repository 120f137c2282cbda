-- BA5MResourceRTDFRUAwardMW
{{ loaded_rows() }}
