-- TSRRegistrationFlag
{{ loaded_rows() }}
