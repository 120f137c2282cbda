with stacked as (
    select
        trade_date,
        business_associate,
        charge_code,
        debit - credit as amount
    from {{ ref('journal') }}
    where not is_offset
    union all
    select
        trade_date,
        business_associate,
        charge_code,
        -amount as amount
    from {{ ref('billed_lines') }}
    where recency = 1
)

select
    trade_date,
    business_associate,
    charge_code,
    sum(amount) as dollars
from stacked
group by trade_date, business_associate, charge_code
having sum(amount) <> 0
