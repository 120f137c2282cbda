-- BAAHourlyRSEMovementMW
{{ by_service(
    ref('tsr_hourly_rse_reserve_movement_mw'),
    ENERGY=ref('tsr_hourly_rse_energy_movement_mw')
) }}
