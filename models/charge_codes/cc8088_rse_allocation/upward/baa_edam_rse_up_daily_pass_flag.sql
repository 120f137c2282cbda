-- BAAEDAMRSEUpDailyPassFlag
select
    {{ grain() }},
    max(value) as value
from {{ ref('ba_edam_rse_up_daily_pass_flag') }}
group by {{ grain() }}
