-- ContractHourlyUsedMW
with operands as (
    {{ align(
        supply=ref('contract_hourly_scheduled_supply_mw'),
        demand=ref('contract_hourly_scheduled_demand_mw'),
        transferred=ref('contract_hourly_transfer_use_mw')
    ) }}
)

select
    {{ grain() }},
    greatest(supply, demand, transferred) as value
from operands
