-- BA15MResourceHighestReachableMW
{% set held = "service in ('REG_UP', 'SPIN', 'NON_SPIN')" %}

with operands as (
    {{ align(
        offered=rows_of(ref('ba_hourly_resource_real_time_offered_max_mw'), where="resource_type = 'GEN'"),
        scheduled=rows_of(ref('ba_hourly_resource_day_ahead_energy_mw'), where="resource_type = 'GEN'"),
        has_bid=has_row(ref('ba_hourly_resource_real_time_offered_max_mw')),
        awarded=looked_up(ref('ba_hourly_resource_day_ahead_as_award_mw'), where=held),
        provided=looked_up(ref('ba_hourly_resource_as_self_provision_mw'), where=held),
        started=looked_up(ref('ba_hourly_resource_initial_output_mw'), missing='null'),
        rate=looked_up(ref('resource_ramp_up_rate_mw'), missing='null')
    ) }}
)

select
    {{ grain() }},
    case
        when has_bid = 0 then scheduled
        when rate is null then offered - awarded - provided
        else least(offered - awarded - provided, coalesce(started, scheduled) + 15 * trading_interval * rate)
    end as value
from operands
