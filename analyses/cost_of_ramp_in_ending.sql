-- What each EDAM entity would have paid in CC 4560 without its ramp-in discount, by month.
-- Volumes, rates and the reading of ramp_in_scope are those of each day's current version.
with components as (
    select
        charges.business_associate,
        charges.baa,
        charges.trade_date,
        charges.unrounded_amount,
        cast(date_trunc('month', charges.trade_date) as date) as trade_month,
        case when charges.component = 'ramp_in_discount' then -charges.unrounded_amount else 0 end as discount
    from {{ history(ref('fct_daily_charges')) }} as charges
    inner join {{ history(ref('runs')) }} as runs on charges.run_id = runs.run_id
    where runs.is_current and charges.determinant = 'BADayMarketServicesAmount'
)

select
    trade_month,
    business_associate,
    baa,
    count(distinct trade_date) as trade_dates,
    round(sum(unrounded_amount), 2) as amount_with_ramp_in,
    round(sum(unrounded_amount + discount), 2) as amount_without_ramp_in,
    round(sum(discount), 2) as added_cost
from components
group by trade_month, business_associate, baa
having sum(discount) <> 0
order by trade_month asc, added_cost desc, business_associate asc, baa asc
