-- BADailyDayAheadGHGAmount
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_hourly_resource_day_ahead_ghg_amount') }}
group by {{ grain() }}
