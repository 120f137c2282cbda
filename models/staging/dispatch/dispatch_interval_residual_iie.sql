-- DispatchIntervalResidualIIE
{{ loaded_rows() }}
