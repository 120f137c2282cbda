-- Nodal5MHourlyPricedQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_nodal_5m_hourly_priced_quantity') }}
group by {{ grain() }}
