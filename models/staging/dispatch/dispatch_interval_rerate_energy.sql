-- DispatchIntervalRerateEnergy
{{ loaded_rows() }}
