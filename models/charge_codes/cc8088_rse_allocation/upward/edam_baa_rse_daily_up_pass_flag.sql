-- EDAMBAARSEDailyUpPassFlag
select max(value) as value
from {{ ref('ba_edam_rse_up_daily_pass_flag') }}
having count(*) > 0
