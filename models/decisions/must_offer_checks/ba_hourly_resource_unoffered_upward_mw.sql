-- BAHourlyResourceUnofferedUpwardMW
with operands as (
    {{ align(
        required=ref('ba_hourly_resource_must_offer_max_mw'),
        highest=looked_up(ref('ba_hourly_resource_real_time_offered_max_mw')),
        upward=looked_up(ref('ba_hourly_resource_upward_capacity_award_mw')),
        is_checked=looked_up(ref('ba_has_real_time_bids_flag'))
    ) }}
)

select
    {{ grain() }},
    required - highest as value
from operands
where is_checked = 1 and (upward > 0 or required > 0) and {{ exceeds('required', 'highest') }}
