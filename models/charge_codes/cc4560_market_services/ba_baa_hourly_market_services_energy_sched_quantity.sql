-- BABAAHourlyMarketServicesEnergySchedQuantity
with operands as (
    {{ align(
        energy=ref('ba_res_hourly_market_services_energy_sched_quantity'),
        is_edam=looked_up(ref('ba_edam_entity_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_edam = 1 then energy
        else 0
    end as value
from operands
where baa <> 'CISO'
