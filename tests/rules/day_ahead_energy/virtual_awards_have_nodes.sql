with awards as (
    {{ align(
        per=ref('ba_hourly_da_virtual_supply_award_quantity'),
        supply=ref('ba_hourly_da_virtual_supply_award_quantity'),
        demand=ref('ba_hourly_da_virtual_demand_award_quantity'),
        at_nodes=ref('ba_hourly_nodal_virtual_award_mw')
    ) }}
)

select *
from awards
where abs(abs(supply) - abs(demand) - at_nodes) > 0.001
