-- BADailyTORGMCQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_hourly_tor_gmc_quantity') }}
group by {{ grain() }}
