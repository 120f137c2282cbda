-- BAAHourlyNetExportConstraintFlag
{{ loaded_rows() }}
