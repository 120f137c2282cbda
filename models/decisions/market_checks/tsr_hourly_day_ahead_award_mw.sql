-- TSRHourlyDayAheadAwardMW
{{ by_service(
    ENERGY=ref('ba_hourly_tsr_day_ahead_energy_quantity'),
    IRU=ref('ba_hourly_tsr_iru_transfer_mw'),
    IRD=ref('ba_hourly_tsr_ird_transfer_mw'),
    RCU=ref('ba_hourly_tsr_rcu_transfer_mw'),
    RCD=ref('ba_hourly_tsr_rcd_transfer_mw')
) }}
