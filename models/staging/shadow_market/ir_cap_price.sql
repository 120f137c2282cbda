-- IRCapPrice
{{ loaded_rows() }}
