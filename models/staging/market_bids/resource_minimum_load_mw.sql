-- ResourceMinimumLoadMW
{{ loaded_rows() }}
