with operands as (
    {{ align(
        per=ref('ba_settlement_interval_tor_gmc_quantity'),
        quantity=ref('ba_settlement_interval_tor_gmc_quantity'),
        supply=ref('ba_settlement_interval_tor_supply_quantity'),
        demand=ref('ba_settlement_interval_tor_demand_quantity')
    ) }}
)

select
    business_associate,
    trading_hour,
    trading_interval,
    quantity,
    supply,
    demand
from operands
where quantity > least(supply, demand) and {{ nothing_is_pinned() }}
