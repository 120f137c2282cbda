-- BAAEDAMHourlyMeteredDemandQuantity
with operands as (
    {{ align(
        demand=ref('ba_baa_metered_demand_quantity'),
        entities=ref('baa_edam_rse_entity_count')
    ) }}
)

select
    {{ grain() }},
    abs(demand) as value
from operands
where entities > 0
