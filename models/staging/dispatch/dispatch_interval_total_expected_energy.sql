-- DispatchIntervalTotalExpectedEnergy
{{ loaded_rows() }}
