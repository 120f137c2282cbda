-- DispatchIntervalStandardRampingEnergy
{{ loaded_rows() }}
