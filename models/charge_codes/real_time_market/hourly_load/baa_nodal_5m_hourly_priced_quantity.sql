-- BAANodal5MHourlyPricedQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_5m_resource_hourly_priced_uie_quantity') }}
group by {{ grain() }}
