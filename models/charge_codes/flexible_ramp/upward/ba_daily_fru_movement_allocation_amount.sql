-- BADailyFRUMovementAllocationAmount
with operands as (
    {{ align(
        per=ref('ba_hourly_metered_demand_allocation_ratio'),
        share=ref('ba_hourly_metered_demand_allocation_ratio'),
        area_amount=looked_up(ref('baa_hourly_fru_movement_cost_amount'))
    ) }}
)

select
    {{ grain() }},
    sum(share * area_amount) as value
from operands
group by {{ grain() }}
