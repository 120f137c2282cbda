with last_closed as (
    select
        coalesce(max(period), '') as period,
        max(next_period) as next_period
    from {{ ref('closed_periods') }}
),

posted_ranks as (
    select
        posted.trade_date,
        posted.business_associate,
        max(versions.version_rank) as version_rank
    from {{ source('published', 'closed_entries') }} as posted
    inner join {{ source('published', 'versions') }} as versions on posted.statement = versions.statement
    group by posted.trade_date, posted.business_associate
),

-- A day is booked at its current version. After a close, each later version is an entry of its own.
steps as (
    select
        versions.*,
        max(versions.recency) over (partition by versions.trade_date, versions.business_associate) as first_step,
        lead(versions.recency) over (
            partition by versions.trade_date, versions.business_associate order by versions.recency desc
        ) as next_step
    from {{ ref('billed_versions') }} as versions
    left join posted_ranks
        on
            versions.trade_date = posted_ranks.trade_date
            and versions.business_associate = posted_ranks.business_associate
    where versions.recency = 1 or versions.version_rank > posted_ranks.version_rank
),

bill as (
    select
        billed.*,
        steps.next_step
    from {{ ref('billed_lines') }} as billed
    inner join steps
        on
            billed.trade_date = steps.trade_date
            and billed.business_associate = steps.business_associate
            and billed.statement = steps.statement
),

resource_accounts as (
    select
        mapped.charge_code,
        mapped.resource,
        named.member_code
    from {{ source('published', 'ledger_accounts') }} as mapped
    inner join {{ source('published', 'code_names') }} as named on mapped.charge_code = named.code
    where mapped.resource <> ''
),

resource_amounts as (
    select
        details.run_id,
        details.business_associate,
        resource_accounts.charge_code,
        resource_accounts.resource,
        {{ to_cents('sum(details.amount)') }} as amount
    from {{ history(ref('fct_charge_details')) }} as details
    inner join resource_accounts
        on details.charge_code = resource_accounts.member_code and details.resource = resource_accounts.resource
    group by details.run_id, details.business_associate, resource_accounts.charge_code, resource_accounts.resource
),

-- A resource with an account of its own takes our amount for it out of the line.
parts as (
    select
        trade_date,
        business_associate,
        charge_code,
        recency,
        next_step,
        '' as resource,
        amount
    from bill
    union all
    select
        bill.trade_date,
        bill.business_associate,
        bill.charge_code,
        bill.recency,
        bill.next_step,
        case when sides.factor = 1 then resource_amounts.resource else '' end as resource,
        sides.factor * resource_amounts.amount as amount
    from bill
    inner join resource_amounts
        on
            bill.run_id = resource_amounts.run_id
            and bill.business_associate = resource_amounts.business_associate
            and bill.charge_code = resource_amounts.charge_code
    cross join (values (1), (-1)) as sides (factor)
),

-- Each step books its version and takes back the one before. The first takes back what closed periods hold.
movements as (
    select
        parts.trade_date,
        parts.business_associate,
        parts.charge_code,
        parts.resource,
        case when sides.factor = 1 then parts.recency else parts.next_step end as step,
        sides.factor * parts.amount as amount
    from parts
    cross join (values (1), (-1)) as sides (factor)
    where sides.factor = 1 or parts.next_step is not null
    union all
    select
        posted.trade_date,
        posted.business_associate,
        posted.charge_code,
        posted.resource,
        coalesce(steps.first_step, 0) as step,
        -posted.amount as amount
    from {{ source('published', 'closed_entries') }} as posted
    left join steps
        on
            posted.trade_date = steps.trade_date
            and posted.business_associate = steps.business_associate
            and steps.recency = 1
),

changes as (
    select
        trade_date,
        business_associate,
        charge_code,
        resource,
        step,
        cast(sum(amount) as decimal(18, 2)) as amount,
        substr(cast(trade_date as varchar), 1, 7) as trade_month,
        sum(sum(amount)) over (partition by trade_date, business_associate, charge_code, step) as line_change
    from movements
    group by trade_date, business_associate, charge_code, resource, step
),

-- A line of a closed month whose total stands is not booked again, so that an edit of the accounts moves no history.
entries as (
    select
        changes.*,
        steps.statement,
        coalesce(steps.is_accrual, false) as is_accrual,
        case when steps.is_accrual or changes.resource <> '' then steps.run_id end as run_id,
        coalesce(steps.is_stale and (steps.is_accrual or changes.resource <> ''), false) as is_stale,
        case when changes.trade_month <= last_closed.period then last_closed.next_period else changes.trade_month end
            as period
    from changes
    cross join last_closed
    left join steps
        on
            changes.trade_date = steps.trade_date
            and changes.business_associate = steps.business_associate
            and changes.step = steps.recency
    where changes.amount <> 0 and (changes.line_change <> 0 or changes.trade_month > last_closed.period)
)

select  -- noqa: ST06
    entries.period,
    entries.business_associate,
    cast(row_number() over (
        partition by entries.period, entries.business_associate
        order by entries.trade_date asc, entries.step desc, entries.charge_code asc, entries.resource asc
    ) as integer) as entry,
    entries.trade_month,
    entries.trade_date,
    entries.charge_code,
    entries.resource,
    coalesce(own.account, usual.account) as account,
    coalesce(own.offset_account, usual.offset_account) as offset_account,
    entries.amount,
    entries.is_accrual,
    entries.statement,
    entries.run_id,
    entries.is_stale
from entries
left join {{ source('published', 'ledger_accounts') }} as own
    on entries.charge_code = own.charge_code and entries.resource = own.resource
left join {{ source('published', 'ledger_accounts') }} as usual
    on entries.charge_code = usual.charge_code and usual.resource = ''
