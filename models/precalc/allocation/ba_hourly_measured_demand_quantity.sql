-- BAHourlyMeasuredDemandQuantity
with operands as (
    {{ align(
        demand=ref('ba_settlement_interval_eim_area_measured_demand')
    ) }}
)

select
    {{ grain() }},
    greatest(0, -demand) as value
from operands
