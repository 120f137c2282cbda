-- BAHourlyResourceExcessEnergyBidPrice
with operands as (
    {{ align(
        bid=rows_of(ref('ba_hourly_resource_submitted_bid_price'), where="service = 'ENERGY'"),
        allowed=looked_up(ref('ba_hourly_resource_energy_bid_limit_price')),
        has_ghg_bid=has_row(ref('ba_hourly_resource_energy_bid_limit_price'))
    ) }}
)

select
    {{ grain() }},
    bid - allowed as value
from operands
where has_ghg_bid = 1 and {{ exceeds('bid', 'allowed') }}
