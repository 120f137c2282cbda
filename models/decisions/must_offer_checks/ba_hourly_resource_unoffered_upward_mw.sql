-- BAHourlyResourceUnofferedUpwardMW
with operands as (
    {{ align(
        required=ref('ba_hourly_resource_must_offer_max_mw'),
        highest=looked_up(ref('ba_hourly_resource_real_time_bid_max_mw')),
        scheduled=looked_up(ref('ba_hourly_resource_real_time_self_schedule_mw')),
        is_checked=looked_up(ref('ba_has_real_time_bids_flag'))
    ) }}
)

select
    {{ grain() }},
    required - greatest(highest, scheduled) as value
from operands
where is_checked = 1 and {{ exceeds('required', 'greatest(highest, scheduled)') }}
