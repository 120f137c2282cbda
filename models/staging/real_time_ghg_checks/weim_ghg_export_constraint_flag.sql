-- WEIMGHGExportConstraintFlag
{{ loaded_rows() }}
