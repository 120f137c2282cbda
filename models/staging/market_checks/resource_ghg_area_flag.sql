-- ResourceGHGAreaFlag
{{ loaded_rows() }}
