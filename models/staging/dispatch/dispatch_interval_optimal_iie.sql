-- DispatchIntervalOptimalIIE
{{ loaded_rows() }}
