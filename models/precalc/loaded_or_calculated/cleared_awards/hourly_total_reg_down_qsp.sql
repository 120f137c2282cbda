-- HourlyTotalRegDownQSP
{{ loaded_rows() }}
{{ or_calculated(ref('ba_hourly_resource_as_self_provision_mw'), where="service = 'REG_DOWN'") }}
