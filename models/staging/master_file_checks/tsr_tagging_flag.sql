-- TSRTaggingFlag
{{ loaded_rows() }}
