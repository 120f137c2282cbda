with official_runs as (
    select
        runs.trade_date,
        runs.statement,
        runs.run_id,
        runs.is_stale,
        versions.version_rank,
        max(case when runs.is_current then versions.version_rank end)
            over (partition by runs.trade_date) as current_rank
    from {{ ref('runs') }} as runs
    inner join {{ source('published', 'versions') }} as versions on runs.statement = versions.statement
    where runs.is_latest and not runs.is_scenario
),

-- A version above the current one has had its inputs withdrawn.
usable_runs as (
    select * from official_runs
    where version_rank <= current_rank
),

-- A coordinator that a later version leaves out is billed 0 in it.
parties as (
    select distinct
        bill.trade_date,
        bill.business_associate
    from {{ ref('all_statement_lines') }} as bill
    inner join usable_runs on bill.run_id = usable_runs.run_id
),

stacked as (
    select
        bill.trade_date,
        bill.business_associate,
        bill.statement,
        versions.version_rank,
        1 as reported
    from {{ ref('iso_statement_lines') }} as bill
    inner join {{ source('published', 'versions') }} as versions on bill.statement = versions.statement
    union all
    select
        parties.trade_date,
        parties.business_associate,
        usable_runs.statement,
        usable_runs.version_rank,
        0 as reported
    from parties
    inner join usable_runs on parties.trade_date = usable_runs.trade_date
),

known as (
    select
        trade_date,
        business_associate,
        statement,
        version_rank,
        max(reported) = 1 as is_reported,
        max(case when max(reported) = 1 then version_rank end)
            over (partition by trade_date, business_associate) as last_reported_rank
    from stacked
    group by trade_date, business_associate, statement, version_rank
),

-- Once the ISO has billed a day, a later version of ours is an expectation, and no bill.
with_runs as (
    select
        known.*,
        usable_runs.run_id,
        usable_runs.is_stale,
        row_number() over (
            partition by known.trade_date, known.business_associate, known.statement
            order by
                usable_runs.version_rank > known.version_rank, abs(usable_runs.version_rank - known.version_rank),
                usable_runs.run_id
        ) as nearness
    from known
    left join usable_runs on known.trade_date = usable_runs.trade_date
    where known.version_rank <= coalesce(known.last_reported_rank, known.version_rank)
)

select
    trade_date,
    business_associate,
    statement,
    version_rank,
    run_id,
    not is_reported as is_accrual,
    coalesce(is_stale, false) as is_stale,
    row_number() over (
        partition by trade_date, business_associate order by version_rank desc, is_reported desc, statement asc
    ) as recency
from with_runs
where nearness = 1
