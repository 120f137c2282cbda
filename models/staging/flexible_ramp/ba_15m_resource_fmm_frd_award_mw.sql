-- BA15MResourceFMMFRDAwardMW
{{ loaded_rows() }}
