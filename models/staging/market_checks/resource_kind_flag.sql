-- ResourceKindFlag
{{ loaded_rows() }}
