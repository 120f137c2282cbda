with bill as (
    select bill.*
    from {{ ref('pass_through_lines') }} as bill
    where not exists (
        select 1 from {{ ref('pass_through_gaps') }} as gaps
        where
            gaps.is_error
            and gaps.trade_date = bill.trade_date
            and gaps.business_associate = bill.business_associate
            and gaps.statement = bill.statement
            and gaps.charge_code = bill.charge_code
    )
),

-- The entity is its own last customer: it keeps the line, less what the others take.
taken as (
    select
        bill.trade_date,
        bill.business_associate,
        bill.statement,
        bill.charge_code,
        case when sides.factor = 1 then parts.customer else bill.business_associate end as customer,
        sides.factor * parts.amount as amount
    from bill
    inner join {{ ref('customer_parts') }} as parts
        on
            bill.trade_date = parts.trade_date
            and bill.business_associate = parts.business_associate
            and bill.statement = parts.statement
            and bill.charge_code = parts.charge_code
    cross join (values (1), (-1)) as sides (factor)
    union all
    select
        trade_date,
        business_associate,
        statement,
        charge_code,
        business_associate as customer,
        amount
    from bill
),

-- A payment is shared as the charge of the same size would be.
exact as (
    select
        bill.trade_date,
        bill.business_associate,
        bill.statement,
        bill.charge_code,
        bill.method,
        bill.recency,
        taken.customer,
        abs(bill.amount) * 100 as line_cents,
        case when bill.amount < 0 then -1 else 1 end as direction,
        round(case when bill.amount < 0 then -100 else 100 end * sum(taken.amount), 5) as cents
    from bill
    inner join taken
        on
            bill.trade_date = taken.trade_date
            and bill.business_associate = taken.business_associate
            and bill.statement = taken.statement
            and bill.charge_code = taken.charge_code
    group by
        bill.trade_date, bill.business_associate, bill.statement, bill.charge_code, bill.method, bill.recency,
        taken.customer, bill.amount
),

-- Each takes its whole cents. Those left go to the largest remainders, and among equals by name.
rounded as (
    select
        *,
        floor(cents) + case
            when
                row_number() over (
                    partition by trade_date, business_associate, statement, charge_code
                    order by cents - floor(cents) desc, customer = business_associate asc, customer asc
                ) <= line_cents
                - sum(floor(cents)) over (partition by trade_date, business_associate, statement, charge_code)
                then 1
            else 0
        end as whole_cents
    from exact
)

select  -- noqa: ST06
    trade_date,
    business_associate,
    statement,
    charge_code,
    customer,
    method,
    recency,
    customer = business_associate as is_kept,
    cast(cast(direction * whole_cents as decimal(20, 0)) * 0.01 as decimal(18, 2)) as amount
from rounded
where whole_cents <> 0
