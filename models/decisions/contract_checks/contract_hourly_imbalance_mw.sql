-- ContractHourlyImbalanceMW
with operands as (
    {{ align(
        supply=ref('contract_hourly_scheduled_supply_mw'),
        demand=ref('contract_hourly_scheduled_demand_mw')
    ) }}
)

select
    {{ grain() }},
    abs(supply - demand) as value
from operands
where {{ exceeds('abs(supply - demand)', '0') }}
