-- BAHourlyResourceMissingGHGBidInputFlag
with operands as (
    {{ align(
        adder=ref('ba_hourly_resource_submitted_ghg_bid_price'),
        offered=ref('ba_hourly_resource_ghg_bid_mw'),
        has_adder=has_row(ref('ba_hourly_resource_submitted_ghg_bid_price')),
        has_maximum=has_row(ref('ba_resource_maximum_ghg_bid_adder_price')),
        has_price=has_row(ref('ba_hourly_resource_submitted_bid_price'), where="service = 'ENERGY'"),
        has_range=has_row(ref('ba_hourly_resource_offered_max_mw'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where (has_adder = 1 and (has_maximum = 0 or has_price = 0)) or (offered > 0 and has_range = 0)
