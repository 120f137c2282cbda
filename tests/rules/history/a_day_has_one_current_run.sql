select
    trade_date,
    count(*) as current_runs
from {{ ref('runs') }}
where is_current
group by trade_date
having count(*) > 1 or count(case when is_scenario then 1 end) > 0
