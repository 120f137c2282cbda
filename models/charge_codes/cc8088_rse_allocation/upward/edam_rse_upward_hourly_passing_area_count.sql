-- EDAMRSEUpwardHourlyPassingAreaCount
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_edam_rse_up_hourly_pass_flag') }}
group by {{ grain() }}
