-- BAHourlyResourceAppliedSelfScheduleMW
with operands as (
    {{ align(
        scheduled=ref('ba_hourly_resource_day_ahead_self_schedule_mw'),
        under_contract=rows_of(
            ref('ba_hourly_day_ahead_contract_schedule_mw'),
            where="resource_type in ('GEN', 'LOAD', 'ITIE', 'ETIE')"
        ),
        lowest=rows_of(ref('ba_hourly_resource_day_ahead_bid_min_mw'), where='value > 0'),
        highest=rows_of(ref('ba_hourly_resource_day_ahead_bid_max_mw'), where='value < 0'),
        forecast=looked_up(ref('ba_hourly_resource_ver_forecast_mw')),
        is_variable=has_row(ref('ba_hourly_resource_ver_forecast_mw'))
    ) }}
)

select
    {{ grain() }},
    case
        when least(scheduled, under_contract, highest) < 0 then least(scheduled, under_contract, highest)
        when is_variable = 1 then least(forecast, greatest(scheduled, under_contract, lowest))
        else greatest(scheduled, under_contract, lowest)
    end as value
from operands
