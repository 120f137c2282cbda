with awards as (
    {{ align(
        per=ref('ba_hourly_da_virtual_supply_award_quantity'),
        supply=ref('ba_hourly_da_virtual_supply_award_quantity'),
        demand=ref('ba_hourly_da_virtual_demand_award_quantity'),
        at_nodes=ref('ba_hourly_nodal_virtual_award_mw'),
        has_nodes=has_row(ref('ba_hourly_nodal_virtual_award_mw'))
    ) }}
)

select
    business_associate,
    baa,
    trading_hour,
    supply,
    demand,
    at_nodes,
    has_nodes
from awards
where
    abs(abs(supply) - abs(demand) - at_nodes) > 0.001
    -- Equal supply and demand add up to 0 even when none of their nodes is loaded.
    or (supply <> 0 and has_nodes = 0)
