-- BAHourlyResourceIFMIRDBidCostAmount
with operands as (
    {{ align(
        bid=ref('ba_hourly_resource_ifm_ird_bid_price'),
        award=looked_up(ref('ba_hourly_res_ird_schedule_quantity'))
    ) }}
)

select
    {{ grain() }},
    award * bid as value
from operands
