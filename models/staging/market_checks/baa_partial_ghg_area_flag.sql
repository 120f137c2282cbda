-- BAAPartialGHGAreaFlag
{{ loaded_rows() }}
