-- BA15MResourceFMMGHGAttributionMW
{{ loaded_rows() }}
