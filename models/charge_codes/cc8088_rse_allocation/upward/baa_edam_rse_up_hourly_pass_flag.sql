-- BAAEDAMRSEUpHourlyPassFlag
select
    {{ grain() }},
    max(value) as value
from {{ ref('ba_edam_rse_hourly_up_pass_flag') }}
group by {{ grain() }}
