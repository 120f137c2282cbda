-- BAEDAMRSECalculatedHourlyDownPassFlag
select
    {{ grain() }},
    case
        when value > 0 then 0
        else 1
    end as value
from {{ ref('ba_edam_rse_hourly_downward_deficiency_mw') }}
