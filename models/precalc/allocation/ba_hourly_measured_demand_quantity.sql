-- BAHourlyMeasuredDemandQuantity
with operands as (
    {{ align(
        demand=ref('ba_settlement_interval_eim_area_measured_demand'),
        estimated=ref('ba_5m_estimated_demand_quantity')
    ) }}
)

select
    {{ grain() }},
    greatest(0, -(demand + estimated)) as value
from operands
