-- BASettlementIntervalTORGMCQuantity
with operands as (
    {{ align(
        demand=ref('ba_settlement_interval_tor_demand_quantity'),
        supply=ref('ba_settlement_interval_tor_supply_quantity')
    ) }}
)

select
    {{ grain() }},
    least(demand, supply) as value
from operands
