-- BAHourlyResourceUnofferedDownwardMW
with operands as (
    {{ align(
        required=ref('ba_hourly_resource_must_offer_min_mw'),
        lowest=looked_up(ref('ba_hourly_resource_real_time_offered_min_mw')),
        downward=looked_up(ref('ba_hourly_resource_downward_capacity_award_mw')),
        is_checked=looked_up(ref('ba_has_real_time_bids_flag'))
    ) }}
)

select
    {{ grain() }},
    lowest - required as value
from operands
where is_checked = 1 and (downward > 0 or required < 0) and {{ exceeds('lowest', 'required') }}
