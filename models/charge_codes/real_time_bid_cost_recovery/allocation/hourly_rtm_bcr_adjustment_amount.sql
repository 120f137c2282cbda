-- HourlyRTMBCRAdjustmentAmount
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_hourly_rtm_bcr_adjustment_amount') }}
group by {{ grain() }}
