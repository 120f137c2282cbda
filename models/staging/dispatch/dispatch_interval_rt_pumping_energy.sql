-- DispatchIntervalRTPumpingEnergy
{{ loaded_rows() }}
