-- TSRHourlyLimitMW
{{ both_sides(ref('tsr_hourly_submitted_limit_mw')) }}
