-- BAHourlyResourceNegativeGHGBidFlag
with operands as (
    {{ align(
        adder=ref('ba_hourly_resource_submitted_ghg_bid_price')
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where adder < 0
