-- DAExportSchedule
{{ loaded_rows() }}
