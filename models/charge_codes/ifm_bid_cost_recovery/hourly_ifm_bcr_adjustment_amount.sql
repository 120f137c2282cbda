-- HourlyIFMBCRAdjustmentAmount
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_hourly_ifm_bcr_adjustment_amount') }}
group by {{ grain() }}
