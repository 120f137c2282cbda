-- BAHourlyResourceExcessGHGBidMW
with operands as (
    {{ align(
        offered=ref('ba_hourly_resource_ghg_bid_mw'),
        highest=looked_up(ref('ba_hourly_resource_offered_max_mw')),
        has_energy_bid=has_row(ref('ba_hourly_resource_offered_max_mw'))
    ) }}
)

select
    {{ grain() }},
    offered - highest as value
from operands
where has_energy_bid = 1 and {{ exceeds('offered', 'highest') }}
