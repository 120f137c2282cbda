{{ config(severity='warn') }}

select
    period,
    business_associate,
    charge_code,
    sum(amount) as dollars
from {{ ref('open_entries') }}
where account is null
group by period, business_associate, charge_code
