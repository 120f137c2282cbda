-- ExceptionalDispatchIIE
{{ loaded_rows() }}
