-- BAAHourlyFinalTaggedImportMW
{{ loaded_rows() }}
