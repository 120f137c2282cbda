-- EDAMBAADailyDownPassFlag
select max(value) as value
from {{ ref('ba_edam_rse_down_daily_pass_flag') }}
having count(*) > 0
