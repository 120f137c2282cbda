-- BADailyResourceRUCGrossShortfallAmount
select
    {{ grain() }},
    sum(greatest(0, value)) as value
from {{ ref('ba_hourly_resource_ruc_shortfall_amount') }}
group by {{ grain() }}
