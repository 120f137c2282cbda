with publications as (
    select
        *,
        row_number() over (partition by trade_date, statement order by load_number desc) as recency
    from {{ source('published', 'publications') }}
),

dated as (
    select * from publications
    where recency = 1
),

billed as (
    select
        trade_date,
        statement,
        business_associate,
        sum(abs(amount)) as billed
    from {{ ref('billed_lines') }}
    where not is_accrual
    group by trade_date, statement, business_associate
),

statements as (
    select
        billed.business_associate,
        billed.billed,
        dated.published_date,
        coalesce(billed.trade_date, dated.trade_date) as trade_date,
        coalesce(billed.statement, dated.statement) as statement
    from billed
    full outer join dated on billed.trade_date = dated.trade_date and billed.statement = dated.statement
),

accepted_findings as (
    select distinct
        run_id,
        finding,
        business_associate
    from {{ ref('registered_findings') }}
    where status = 'accepted'
),

accepted as (
    select
        effects.run_id,
        effects.business_associate,
        effects.baa,
        effects.charge_code,
        sum(effects.dollar_effect) as amount
    from {{ ref('finding_effects') }} as effects
    inner join accepted_findings
        on
            effects.run_id = accepted_findings.run_id
            and effects.finding = accepted_findings.finding
            and effects.business_associate = accepted_findings.business_associate
    group by effects.run_id, effects.business_associate, effects.baa, effects.charge_code
),

variances as (
    select
        bill.trade_date,
        bill.statement,
        bill.business_associate,
        bill.run_id,
        coalesce(code_groups.code_group, bill.charge_code) as code_group,
        sum(case when bill.checked = 'differs' then abs(bill.difference - coalesce(accepted.amount, 0)) else 0 end)
            as differing,
        sum(case when bill.checked = 'not_checked' then abs(coalesce(bill.reported, 0)) else 0 end) as not_checked
    from {{ ref('reconciled_lines') }} as bill
    left join {{ ref('code_groups') }} as code_groups on bill.charge_code = code_groups.code
    left join accepted
        on
            bill.run_id = accepted.run_id
            and bill.business_associate = accepted.business_associate
            and coalesce(bill.baa, '') = coalesce(accepted.baa, '')
            and bill.charge_code = accepted.charge_code
    where not bill.is_scenario
    group by
        bill.trade_date, bill.statement, bill.business_associate, bill.run_id,
        coalesce(code_groups.code_group, bill.charge_code)
),

stakes as (
    select
        variances.trade_date,
        variances.statement,
        variances.business_associate,
        runs.is_stale,
        sum(variances.differing) as differing,
        sum(
            least(variances.differing, abs(coalesce(changes.reported, 0) - coalesce(changes.previously_reported, 0)))
        ) as differing_and_changed,
        sum(variances.not_checked) as not_checked
    from variances
    inner join {{ ref('runs') }} as runs on variances.run_id = runs.run_id
    left join {{ ref('compared_statements') }} as changes
        on
            variances.trade_date = changes.trade_date
            and variances.statement = changes.statement
            and variances.business_associate = changes.business_associate
            and variances.code_group = changes.code_group
    group by variances.trade_date, variances.statement, variances.business_associate, runs.is_stale
),

claimed as (
    select
        trade_date,
        statement,
        business_associate,
        sum(abs(amount)) as amount
    from {{ ref('dispute_lines') }}
    group by trade_date, statement, business_associate
)

select  -- noqa: ST06
    statements.trade_date,
    statements.statement,
    statements.business_associate,
    statements.published_date,
    versions.disputable,
    versions.confirmation,
    case when versions.disputable <> 'nothing' then due.calendar_date end as deadline,
    cast(statements.billed as decimal(18, 2)) as billed,
    cast(
        case versions.disputable
            when 'nothing' then 0
            when 'changes' then stakes.differing_and_changed
            else stakes.differing
        end as decimal(18, 2)
    ) as at_stake,
    cast(stakes.not_checked as decimal(18, 2)) as not_checked,
    cast(coalesce(claimed.amount, 0) as decimal(18, 2)) as disputed,
    coalesce(stakes.is_stale, false) as is_stale
from statements
inner join {{ source('published', 'versions') }} as versions on statements.statement = versions.statement
left join {{ source('published', 'business_calendar') }} as started
    on statements.published_date = started.calendar_date
left join {{ source('published', 'business_calendar') }} as due
    on started.business_days_so_far + versions.business_days = due.business_days_so_far and due.is_business_day
left join stakes
    on
        statements.trade_date = stakes.trade_date
        and statements.statement = stakes.statement
        and statements.business_associate = stakes.business_associate
left join claimed
    on
        statements.trade_date = claimed.trade_date
        and statements.statement = claimed.statement
        and statements.business_associate = claimed.business_associate
