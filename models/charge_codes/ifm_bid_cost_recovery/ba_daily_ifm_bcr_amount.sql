-- BADailyIFMBCRAmount
select
    {{ grain() }},
    sum(-value) as value
from {{ ref('ba_daily_resource_ifm_uplift_amount') }}
group by {{ grain() }}
