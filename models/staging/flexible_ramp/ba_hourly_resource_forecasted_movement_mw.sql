-- BAHourlyResourceForecastedMovementMW
{{ loaded_rows() }}
