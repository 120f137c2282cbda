-- BAHourlyResourceRealTimeOfferedMaxMW
with operands as (
    {{ align(
        highest=ref('ba_hourly_resource_real_time_bid_max_mw'),
        scheduled=ref('ba_hourly_resource_real_time_self_schedule_mw'),
        has_schedule=has_row(ref('ba_hourly_resource_real_time_self_schedule_mw'))
    ) }}
)

select
    {{ grain() }},
    case
        when scheduled < 0 then scheduled
        when has_schedule = 0 then highest
        else greatest(highest, scheduled)
    end as value
from operands
