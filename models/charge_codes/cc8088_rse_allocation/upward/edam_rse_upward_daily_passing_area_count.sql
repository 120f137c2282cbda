-- EDAMRSEUpwardDailyPassingAreaCount
select sum(value) as value
from {{ ref('baa_edam_rse_up_daily_pass_flag') }}
having count(*) > 0
