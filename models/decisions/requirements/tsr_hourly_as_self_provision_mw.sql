-- TSRHourlyASSelfProvisionMW
{{ both_sides(ref('tsr_hourly_submitted_as_self_provision_mw')) }}
