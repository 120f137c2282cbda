{{ unpaired(ref('ba_hourly_tsr_day_ahead_energy_quantity')) }}
