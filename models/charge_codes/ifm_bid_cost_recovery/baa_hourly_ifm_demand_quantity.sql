-- BAAHourlyIFMDemandQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_hourly_ifm_demand_quantity') }}
group by {{ grain() }}
