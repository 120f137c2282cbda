-- DispatchIntervalFMMOptimalIIE
{{ loaded_rows() }}
