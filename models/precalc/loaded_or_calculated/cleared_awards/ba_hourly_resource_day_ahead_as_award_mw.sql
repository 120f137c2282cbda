-- BAHourlyResourceDayAheadASAwardMW
{{ loaded_rows() }}
{{ or_calculated(
    ref('ba_hourly_resource_cleared_capacity_mw'),
    where="service in ('REG_UP', 'REG_DOWN', 'SPIN', 'NON_SPIN')"
) }}
