-- EDAMNetExportConstraintFlag
{{ loaded_rows() }}
