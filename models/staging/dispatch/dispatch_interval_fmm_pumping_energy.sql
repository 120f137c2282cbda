-- DispatchIntervalFMMPumpingEnergy
{{ loaded_rows() }}
