-- BAHourlyResourceOfferedMinMW
with operands as (
    {{ align(
        highest=ref('ba_hourly_resource_offered_max_mw'),
        lowest=looked_up(ref('ba_hourly_resource_day_ahead_bid_min_mw')),
        scheduled=looked_up(ref('ba_hourly_resource_day_ahead_self_schedule_mw'))
    ) }}
)

select
    {{ grain() }},
    case
        when scheduled > 0 then least(highest, greatest(lowest, scheduled))
        when scheduled < 0 then least(lowest, scheduled)
        else least(highest, lowest)
    end as value
from operands
