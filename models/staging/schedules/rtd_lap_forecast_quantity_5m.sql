-- 5MRTDLAPForecastQuantity
{{ loaded_rows() }}
