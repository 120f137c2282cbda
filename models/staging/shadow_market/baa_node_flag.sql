-- BAANodeFlag
{{ loaded_rows() }}
