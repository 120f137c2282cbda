-- HourlyTotalRealTimeUIE
select
    {{ grain() }},
    sum(value) as value
from {{ ref('settlement_interval_real_time_uie') }}
group by {{ grain() }}
