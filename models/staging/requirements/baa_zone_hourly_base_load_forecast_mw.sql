-- BAAZoneHourlyBaseLoadForecastMW
{{ loaded_rows() }}
