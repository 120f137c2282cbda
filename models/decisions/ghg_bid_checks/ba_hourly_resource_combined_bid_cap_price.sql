-- BAHourlyResourceCombinedBidCapPrice
with operands as (
    {{ align(
        adder=ref('ba_hourly_resource_submitted_ghg_bid_price'),
        maximum=looked_up(ref('ba_resource_maximum_ghg_bid_adder_price')),
        revised=looked_up(ref('ba_resource_revised_deb_price')),
        soft=looked_up(ref('soft_energy_bid_cap_price'), missing=1000),
        hard=looked_up(ref('hard_energy_bid_cap_price'), missing=2000)
    ) }}
)

select
    {{ grain() }},
    greatest(soft, least(hard, maximum + revised)) as value
from operands
