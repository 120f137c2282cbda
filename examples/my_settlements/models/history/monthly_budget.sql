-- Over history: a view of each day's current run.
select
    cast(date_trunc('month', days.trade_date) as date) as trade_month,
    days.budget_line,
    sum(days.amount) as amount
from {{ tieout.history(ref('daily_budget')) }} as days
inner join {{ ref('runs') }} as runs on days.run_id = runs.run_id
where runs.is_current
group by all
