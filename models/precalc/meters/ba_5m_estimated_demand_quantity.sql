-- BA5MEstimatedDemandQuantity
with operands as (
    {{ align(
        estimated=rows_of(ref('ba_5m_resource_estimated_meter_quantity'), where="resource_type in ('LOAD', 'ETIE')"),
        is_loaded=has_row(ref('ba_settlement_interval_eim_area_measured_demand'))
    ) }}
)

select
    {{ grain() }},
    estimated as value
from operands
where is_loaded = 0
