with versions as (
    select * from {{ ref('billed_versions') }}
    where recency = 1
),

current_lines as (
    select
        theirs.*,
        versions.run_id is not null as is_settled,
        count(distinct coalesce(theirs.baa, ''))
            over (partition by theirs.trade_date, theirs.business_associate, theirs.code_group) as areas
    from {{ ref('iso_statement_lines') }} as theirs
    inner join versions
        on
            theirs.trade_date = versions.trade_date
            and theirs.business_associate = versions.business_associate
            and theirs.statement = versions.statement
    where theirs.is_counted
),

gaps as (
    select
        trade_date,
        business_associate,
        'stale' as gap,
        '' as charge_code,
        0 as amount
    from versions
    where is_stale
    union all
    select
        versions.trade_date,
        versions.business_associate,
        ours.status as gap,
        ours.charge_code,
        ours.amount
    from versions
    inner join {{ ref('all_statement_lines') }} as ours
        on versions.run_id = ours.run_id and versions.business_associate = ours.business_associate
    where versions.is_accrual and ours.status <> 'settled'
    union all
    select
        theirs.trade_date,
        theirs.business_associate,
        'unknown_coordinator' as gap,
        '' as charge_code,
        theirs.amount
    from current_lines as theirs
    where
        theirs.trade_date in (
            select accrued.trade_date from versions as accrued
            where accrued.is_accrual
        )
        and not exists (
            select 1 from {{ ref('all_statement_lines') }} as ours
            where ours.trade_date = theirs.trade_date and ours.business_associate = theirs.business_associate
        )
    union all
    select
        theirs.trade_date,
        theirs.business_associate,
        'unknown_area' as gap,
        theirs.charge_code,
        theirs.amount
    from current_lines as theirs
    where
        theirs.areas > 1
        and theirs.is_settled
        and not exists (
            select 1 from {{ ref('all_statement_lines') }} as ours
            where
                ours.trade_date = theirs.trade_date
                and ours.business_associate = theirs.business_associate
                and coalesce(ours.baa, '') = coalesce(theirs.baa, '')
        )
    union all
    select
        trade_date,
        business_associate,
        case when previously_reported <> 0 then 'dropped' else 'not_billed' end as gap,
        code_group as charge_code,
        coalesce(nullif(previously_reported, 0), calculated) as amount
    from {{ ref('compared_statements') }}
    where recency = 1 and reported is null and (previously_reported <> 0 or calculated <> 0)
    union all
    select
        theirs.trade_date,
        theirs.business_associate,
        case
            when official.statement is null then 'unofficial'
            when theirs.is_counted then 'inherited'
            else 'stated_twice'
        end as gap,
        theirs.charge_code,
        theirs.amount
    from {{ ref('iso_statement_lines') }} as theirs
    left join {{ source('published', 'versions') }} as official on theirs.statement = official.statement
    left join versions
        on theirs.trade_date = versions.trade_date and theirs.business_associate = versions.business_associate
    where
        official.statement is null
        or (theirs.statement = versions.statement and (theirs.is_inherited or not theirs.is_counted))
)

select
    trade_date,
    business_associate,
    gap,
    charge_code,
    cast(nullif(sum(abs(amount)), 0) as decimal(18, 2)) as amount,
    gap in ('stale', 'not_verifiable', 'inherited', 'unknown_coordinator', 'unknown_area') as blocks_closing
from gaps
group by trade_date, business_associate, gap, charge_code
