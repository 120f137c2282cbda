-- BAHourlyMeteredDemandQuantity
with operands as (
    {{ align(
        demand=ref('ba_baa_metered_demand_quantity')
    ) }}
)

select
    {{ grain() }},
    greatest(0, -demand) as value
from operands
