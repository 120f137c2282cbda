-- BAWEIMEntityFlag
{{ loaded_rows() }}
