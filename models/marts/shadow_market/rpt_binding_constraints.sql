-- One row per binding constraint, scenario and hour. Against a constraint's direction, its limit is negative.
select
    run.trade_date,
    solved.label as constraint_type,
    solved.intertie || solved.resource as constraint_name,
    solved.baa,
    solved.service as scenario,
    solved.trading_hour,
    solved.limit_mw,
    solved.value as shadow_price,
    case when solved.service <> 'RUC' then solved.limit_mw * cast(solved.value as decimal(18, 9)) end as rent,
    run.statement,
    run.run_id,
    run.is_scenario
from {{ ref('shadow_market_solution') }} as solved
cross join {{ source('store', 'run') }} as run
where solved.item = 'constraint'
