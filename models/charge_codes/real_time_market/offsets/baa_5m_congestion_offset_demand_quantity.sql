-- BAA5MCongestionOffsetDemandQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_5m_congestion_offset_demand_quantity') }}
group by {{ grain() }}
