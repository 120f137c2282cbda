-- BAAHourlyRTMBCRAdjustmentAmount
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_5m_rtm_bcr_adjustment_amount') }}
group by {{ grain() }}
