-- EDAMHourlyGHGExportConstraintFlag
{{ loaded_rows() }}
