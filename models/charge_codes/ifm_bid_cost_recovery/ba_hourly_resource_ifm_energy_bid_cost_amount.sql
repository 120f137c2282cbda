-- BAHourlyResourceIFMEnergyBidCostAmount
with operands as (
    {{ align(
        per=ref('ba_hourly_resource_ifm_energy_bid_price'),
        bid=ref('ba_hourly_resource_ifm_energy_bid_price'),
        generation=looked_up(ref('da_gen_schedule')),
        imports=looked_up(ref('da_import_schedule'))
    ) }}
)

select
    {{ grain() }},
    sum((generation + imports) * bid) as value
from operands
group by {{ grain() }}
