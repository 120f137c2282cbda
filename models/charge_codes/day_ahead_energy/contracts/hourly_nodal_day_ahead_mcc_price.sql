-- HourlyNodalDayAheadMCCPrice
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_hourly_nodal_day_ahead_mcc_price') }}
group by {{ grain() }}
