-- BABAAHourlyMarketServicesCBSchedQuantity
with operands as (
    {{ align(
        demand=ref('ba_hourly_da_virtual_demand_award_quantity'),
        supply=ref('ba_hourly_da_virtual_supply_award_quantity'),
        is_edam=looked_up(ref('ba_edam_entity_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_edam = 1 then abs(demand) + abs(supply)
        else 0
    end as value
from operands
where baa <> 'CISO'
