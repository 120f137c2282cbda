{{ config(severity='warn') }}

with stacked as (
    select
        trade_date,
        business_associate,
        statement,
        charge_code,
        amount
    from {{ ref('customer_charges') }}
    union all
    select
        trade_date,
        business_associate,
        statement,
        charge_code,
        -amount as amount
    from {{ ref('pass_through_lines') }}
)

select
    trade_date,
    business_associate,
    statement,
    charge_code,
    sum(amount) as dollars
from stacked
group by trade_date, business_associate, statement, charge_code
having sum(amount) <> 0
