-- HourlyDASchedule
{{ loaded_rows() }}
{{ or_calculated(ref('ba_hourly_resource_cleared_energy_mw')) }}
