-- DispatchIntervalRIEAboveForecast
{{ loaded_rows() }}
