-- BAAHourlyDayAheadTaggedImportMW
{{ loaded_rows() }}
