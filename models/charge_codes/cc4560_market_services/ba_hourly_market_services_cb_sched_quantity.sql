-- BAHourlyMarketServicesCBSchedQuantity
with operands as (
    {{ align(
        demand=ref('ba_hourly_da_virtual_demand_award_quantity'),
        supply=ref('ba_hourly_da_virtual_supply_award_quantity')
    ) }}
)

select
    {{ grain() }},
    abs(demand) + abs(supply) as value
from operands
where baa = 'CISO'
