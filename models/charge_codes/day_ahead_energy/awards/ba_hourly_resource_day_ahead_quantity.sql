-- BAHourlyResourceDayAheadQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('settlement_interval_day_ahead_energy') }}
group by {{ grain() }}
