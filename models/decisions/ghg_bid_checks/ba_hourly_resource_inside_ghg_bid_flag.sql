-- BAHourlyResourceInsideGHGBidFlag
with operands as (
    {{ align(
        offered=ref('ba_hourly_resource_ghg_bid_mw'),
        adder=ref('ba_hourly_resource_submitted_ghg_bid_price'),
        is_inside=looked_up(ref('ba_resource_ghg_inside_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_inside = 1 and (offered > 0 or adder > 0)
