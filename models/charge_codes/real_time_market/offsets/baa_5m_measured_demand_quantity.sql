-- BAA5MMeasuredDemandQuantity
with operands as (
    {{ align(
        demand=ref('ba_5m_measured_demand_quantity'),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    demand as value
from operands
