-- FMMExceptionalDispatchIIE
{{ loaded_rows() }}
