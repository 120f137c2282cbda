-- BAHourlyEstimatedMeteredDemandQuantity
with operands as (
    {{ align(
        estimated=rows_of(ref('ba_5m_resource_estimated_meter_quantity'), where="resource_type = 'LOAD'"),
        is_loaded=has_row(ref('ba_baa_metered_demand_quantity'))
    ) }}
)

select
    {{ grain() }},
    estimated as value
from operands
where is_loaded = 0
