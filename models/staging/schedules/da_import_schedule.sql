-- DAImportSchedule
{{ loaded_rows() }}
