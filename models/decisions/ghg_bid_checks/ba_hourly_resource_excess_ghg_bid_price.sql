-- BAHourlyResourceExcessGHGBidPrice
with operands as (
    {{ align(
        adder=ref('ba_hourly_resource_submitted_ghg_bid_price'),
        maximum=looked_up(ref('ba_resource_maximum_ghg_bid_adder_price')),
        has_maximum=has_row(ref('ba_resource_maximum_ghg_bid_adder_price'))
    ) }}
)

select
    {{ grain() }},
    adder - maximum as value
from operands
where has_maximum = 1 and {{ exceeds('adder', 'maximum') }}
