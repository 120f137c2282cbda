-- BAADayAheadOwnForecastFlag
{{ loaded_rows() }}
