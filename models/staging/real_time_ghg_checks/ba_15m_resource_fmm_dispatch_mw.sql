-- BA15MResourceFMMDispatchMW
{{ loaded_rows() }}
