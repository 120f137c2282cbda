-- BAAGHGAreaFlag
{{ loaded_rows() }}
