-- BAHourlyMeteredDemandQuantity
with operands as (
    {{ align(
        demand=ref('ba_baa_metered_demand_quantity'),
        estimated=ref('ba_hourly_estimated_metered_demand_quantity')
    ) }}
)

select
    {{ grain() }},
    greatest(0, -(demand + estimated)) as value
from operands
