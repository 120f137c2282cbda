-- BAHourlyResourceRealTimeOfferedMinMW
with operands as (
    {{ align(
        highest=ref('ba_hourly_resource_real_time_bid_max_mw'),
        lowest=ref('ba_hourly_resource_real_time_bid_min_mw'),
        scheduled=ref('ba_hourly_resource_real_time_self_schedule_mw')
    ) }}
)

select
    {{ grain() }},
    case
        when scheduled > 0 then greatest(lowest, scheduled)
        else least(lowest, scheduled)
    end as value
from operands
