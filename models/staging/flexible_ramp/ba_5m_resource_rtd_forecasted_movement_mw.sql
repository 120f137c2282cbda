-- BA5MResourceRTDForecastedMovementMW
{{ loaded_rows() }}
