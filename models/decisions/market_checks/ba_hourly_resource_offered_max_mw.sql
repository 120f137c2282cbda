-- BAHourlyResourceOfferedMaxMW
with operands as (
    {{ align(
        highest=ref('ba_hourly_resource_day_ahead_bid_max_mw'),
        lowest=ref('ba_hourly_resource_day_ahead_bid_min_mw'),
        scheduled=ref('ba_hourly_resource_day_ahead_self_schedule_mw'),
        forecast=ref('ba_hourly_resource_ver_forecast_mw'),
        is_variable=has_row(ref('ba_hourly_resource_ver_forecast_mw'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_variable = 1 then forecast
        when scheduled > 0 then greatest(highest, scheduled)
        when scheduled < 0 then least(highest, scheduled)
        else highest
    end as value
from operands
