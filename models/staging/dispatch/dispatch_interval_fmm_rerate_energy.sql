-- DispatchIntervalFMMRerateEnergy
{{ loaded_rows() }}
