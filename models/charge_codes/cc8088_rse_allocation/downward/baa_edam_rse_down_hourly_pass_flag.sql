-- BAAEDAMRSEDownHourlyPassFlag
select
    {{ grain() }},
    max(value) as value
from {{ ref('ba_edam_rse_hourly_down_pass_flag') }}
group by {{ grain() }}
