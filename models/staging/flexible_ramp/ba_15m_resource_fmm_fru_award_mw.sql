-- BA15MResourceFMMFRUAwardMW
{{ loaded_rows() }}
