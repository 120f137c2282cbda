-- One row per check of the market's decisions.
with declared as (
    {{ declared_checks() }}
),

found as (
    select
        determinant,
        count(*) as finding_count
    from {{ ref('fct_market_findings') }}
    group by determinant
)

select
    run.trade_date,
    declared.determinant,
    declared.kind,
    declared.family,
    declared.requirements,
    declared.message,
    families.family is not null as has_run,
    coalesce(found.finding_count, 0) as finding_count,
    run.statement,
    run.run_id,
    run.is_scenario
from declared
left join found on declared.determinant = found.determinant
left join {{ source('store', 'families') }} as families on declared.family = families.family
cross join {{ source('store', 'run') }} as run
