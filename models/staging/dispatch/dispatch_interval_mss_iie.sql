-- DispatchIntervalMSSIIE
{{ loaded_rows() }}
