-- Each month's charges so far, from each day's current version. A charge is positive, a payment negative.
with lines as (
    select
        *,
        cast(date_trunc('month', trade_date) as date) as trade_month
    from {{ history(ref('current_statement_lines')) }}
)

select
    trade_month,
    business_associate,
    baa,
    charge_code,
    -- A line that is not verifiable has no amount, so the month has no total either.
    case when count(amount) = count(*) then sum(amount) end as amount,
    sum(amount) as verifiable_amount,
    count(*) - count(amount) as days_not_verifiable,
    count(*) as trade_dates,
    max(trade_date) as last_trade_date
from lines
group by trade_month, business_associate, baa, charge_code
order by trade_month, business_associate, baa, charge_code
