-- HourlyRUCBCRAdjustmentAmount
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_hourly_ruc_bcr_adjustment_amount') }}
group by {{ grain() }}
