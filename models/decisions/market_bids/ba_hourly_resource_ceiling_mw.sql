-- BAHourlyResourceCeilingMW
with operands as (
    {{ align(
        highest=ref('ba_hourly_resource_day_ahead_bid_max_mw'),
        forecast=ref('ba_hourly_resource_ver_forecast_mw'),
        has_top=has_row(ref('ba_hourly_resource_day_ahead_bid_max_mw')),
        is_variable=has_row(ref('ba_hourly_resource_ver_forecast_mw')),
        scheduled=looked_up(ref('ba_hourly_resource_applied_self_schedule_mw'))
    ) }}
)

select
    {{ grain() }},
    case
        when has_top = 0 then forecast
        when scheduled < 0 then scheduled
        when is_variable = 1 then least(forecast, greatest(highest, scheduled))
        else greatest(highest, scheduled)
    end as value
from operands
