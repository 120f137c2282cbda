select
    market_pass as "Pass",
    round(100 * gap, 3) as "Gap (%)",
    round(100 * allowed_gap, 3) as "Allowed (%)",
    cast(time_limit_seconds as integer) as "Time limit in seconds"
from {{ passes }}
order by market_pass = 'Clearing alone', market_pass
