-- BAEDAMRSEDownDailyPassFlag
select
    {{ grain() }},
    case
        when sum(value) = {{ hours_in_day() }} then 1
        else 0
    end as value
from {{ ref('ba_edam_rse_hourly_down_pass_flag') }}
group by {{ grain() }}
