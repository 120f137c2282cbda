-- 15MFMMLAPForecastQuantity
{{ loaded_rows() }}
