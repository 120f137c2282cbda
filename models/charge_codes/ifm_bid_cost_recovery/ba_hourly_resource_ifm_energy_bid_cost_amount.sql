-- BAHourlyResourceIFMEnergyBidCostAmount
with operands as (
    {{ align(
        per=['bid_segment'],
        bid=ref('ba_hourly_resource_ifm_energy_bid_price'),
        energy=looked_up(ref('ba_hourly_resource_ifm_segment_quantity'))
    ) }}
)

select
    {{ grain() }},
    sum(energy * bid) as value
from operands
group by {{ grain() }}
