-- BAAEDAMRSEDownDailyPassFlag
select
    {{ grain() }},
    max(value) as value
from {{ ref('ba_edam_rse_down_daily_pass_flag') }}
group by {{ grain() }}
