-- BAHourlyResourceEnergyBidLimitPrice
with operands as (
    {{ align(
        per=ref('ba_hourly_resource_combined_bid_cap_price'),
        cap=ref('ba_hourly_resource_combined_bid_cap_price'),
        adder=ref('ba_hourly_resource_submitted_ghg_bid_price')
    ) }}
)

select
    {{ grain() }},
    min(cap - adder) as value
from operands
group by {{ grain() }}
