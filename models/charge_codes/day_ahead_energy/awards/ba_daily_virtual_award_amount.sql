-- BADailyVirtualAwardAmount
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_hourly_nodal_virtual_award_amount') }}
group by {{ grain() }}
