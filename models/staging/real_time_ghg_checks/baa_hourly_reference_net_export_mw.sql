-- BAAHourlyReferenceNetExportMW
{{ loaded_rows() }}
