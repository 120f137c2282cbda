-- BAResHourlyMarketServicesRampInLoadQuantity
with operands as (
    {{ align(
        energy=ref('ba_res_hourly_market_services_energy_sched_quantity'),
        day_ahead=ref('ba_res_settlement_interval_market_services_da_sched_quantity'),
        is_edam=looked_up(ref('ba_edam_entity_flag'))
    ) }}
)

select
    {{ grain() }},
    least(energy, day_ahead) as value
from operands
where resource_type = 'LOAD' and baa <> 'CISO' and is_edam = 1
