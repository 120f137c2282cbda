-- DispatchIntervalIIEMinimumLoadEnergy
{{ loaded_rows() }}
