-- BAHasRealTimeBidsFlag
with operands as (
    {{ align(
        highest=ref('ba_hourly_resource_real_time_bid_max_mw'),
        scheduled=ref('ba_hourly_resource_real_time_self_schedule_mw')
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
