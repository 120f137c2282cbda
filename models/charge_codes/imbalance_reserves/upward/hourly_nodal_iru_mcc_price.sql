-- HourlyNodalIRUMCCPrice
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_hourly_nodal_iru_mcc_price') }}
group by {{ grain() }}
