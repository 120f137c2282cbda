-- BAARealTimeOwnForecastFlag
{{ loaded_rows() }}
