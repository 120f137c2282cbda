-- BAHourlyResourceCapacityAwardMW
{{ by_service(
    ref('ba_hourly_resource_day_ahead_as_award_mw'),
    IRU=ref('ba_hourly_res_iru_schedule_quantity'),
    IRD=ref('ba_hourly_res_ird_schedule_quantity'),
    RCU=ref('ba_hourly_res_rcu_awarded_quantity'),
    RCD=ref('ba_hourly_res_rcd_awarded_quantity')
) }}
