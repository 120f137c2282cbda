-- BAResourceEDAMRegistrationFlag
{{ loaded_rows() }}
