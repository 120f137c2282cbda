with invoiced as (
    select
        trade_date,
        business_associate,
        statement,
        code_group,
        sum(amount) as amount,
        count(distinct invoice) as invoice_count,
        min(invoice) as first_invoice,
        max(invoice) as last_invoice
    from {{ ref('invoice_lines') }}
    group by trade_date, business_associate, statement, code_group
),

-- What we accrued ahead of the first statement was never invoiced, so it is no version before.
versions as (
    select
        versions.*,
        lag(versions.statement) over (
            partition by versions.trade_date, versions.business_associate order by versions.recency desc
        ) as previous_statement
    from {{ ref('billed_versions') }} as versions
    where
        not versions.is_accrual
        or versions.recency = 1
        or versions.statement not in ('estimate', 'initial')
        or exists (
            select 1 from invoiced
            where
                invoiced.trade_date = versions.trade_date
                and invoiced.business_associate = versions.business_associate
                and invoiced.statement = versions.statement
        )
),

due as (
    select
        versions.trade_date,
        versions.business_associate,
        versions.statement,
        bill.code_group,
        sum(case when bill.statement = versions.statement then bill.amount else -bill.amount end) as amount,
        max(case when bill.is_accrual then 1 else 0 end) = 1 as is_accrual
    from versions
    inner join {{ ref('billed_lines') }} as bill
        on versions.trade_date = bill.trade_date and versions.business_associate = bill.business_associate
    where bill.statement in (versions.statement, versions.previous_statement)
    group by versions.trade_date, versions.business_associate, versions.statement, bill.code_group
),

side_by_side as (
    select
        invoiced.invoice_count,
        invoiced.first_invoice,
        invoiced.last_invoice,
        due.is_accrual,
        cast(coalesce(due.amount, 0) as decimal(18, 2)) as expected,
        cast(coalesce(invoiced.amount, 0) as decimal(18, 2)) as invoiced,
        coalesce(due.trade_date, invoiced.trade_date) as trade_date,
        coalesce(due.business_associate, invoiced.business_associate) as business_associate,
        coalesce(due.statement, invoiced.statement) as statement,
        coalesce(due.code_group, invoiced.code_group) as charge_code
    from due
    full outer join invoiced
        on
            due.trade_date = invoiced.trade_date
            and due.business_associate = invoiced.business_associate
            and due.statement = invoiced.statement
            and due.code_group = invoiced.code_group
    where due.amount <> 0 or invoiced.invoice_count > 0
)

select  -- noqa: ST06
    bill.trade_date,
    bill.business_associate,
    bill.statement,
    bill.charge_code,
    versions.previous_statement,
    case when versions.statement is not null then bill.expected end as expected,
    bill.invoiced,
    cast(case when versions.statement is not null then bill.invoiced - bill.expected end as decimal(18, 2))
        as difference,
    case
        when versions.statement is null then 'no_statement'
        when bill.invoice_count is null then 'not_invoiced'
        when bill.invoiced = bill.expected then 'agrees'
        when bill.invoice_count > 1 then 'invoiced_twice'
        else 'differs'
    end as status,
    coalesce(bill.is_accrual, versions.is_accrual, false) as is_accrual,
    bill.first_invoice,
    nullif(bill.last_invoice, bill.first_invoice) as last_invoice
from side_by_side as bill
left join versions
    on
        bill.trade_date = versions.trade_date
        and bill.business_associate = versions.business_associate
        and bill.statement = versions.statement
