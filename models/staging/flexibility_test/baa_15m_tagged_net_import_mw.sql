-- BAA15MTaggedNetImportMW
{{ loaded_rows() }}
