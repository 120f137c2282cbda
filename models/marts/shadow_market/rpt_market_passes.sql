-- One row per pass.
select
    run.trade_date,
    solved.label as market_pass,
    solved.value as gap,
    gaps.value as allowed_gap,
    seconds.value as time_limit_seconds,
    run.statement,
    run.run_id,
    run.is_scenario
from {{ ref('shadow_market_solution') }} as solved
inner join {{ ref('shadow_market_settings') }} as gaps on gaps.item = 'gap'
inner join {{ ref('shadow_market_settings') }} as seconds on seconds.item = 'seconds'
cross join {{ source('store', 'run') }} as run
where solved.item = 'gap'
