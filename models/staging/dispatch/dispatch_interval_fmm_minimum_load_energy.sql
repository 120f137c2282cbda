-- DispatchIntervalFMMMinimumLoadEnergy
{{ loaded_rows() }}
