-- TSRHourlySelfScheduleMW
{{ both_sides(ref('tsr_hourly_contract_self_schedule_mw')) }}
