-- BAHourlyResourceIFMIRUBidCostAmount
with operands as (
    {{ align(
        bid=ref('ba_hourly_resource_ifm_iru_bid_price'),
        award=looked_up(ref('ba_hourly_res_iru_schedule_quantity'))
    ) }}
)

select
    {{ grain() }},
    award * bid as value
from operands
