-- DispatchIntervalRampingEnergyDeviation
{{ loaded_rows() }}
