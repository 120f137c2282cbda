-- BA15MResourceFMMForecastedMovementMW
{{ loaded_rows() }}
