-- BAResourceWEIMRegistrationFlag
{{ loaded_rows() }}
