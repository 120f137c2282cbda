select
    period,
    business_associate,
    sum(debit) as debits,
    sum(credit) as credits
from {{ ref('journal') }}
group by period, business_associate
having sum(debit) <> sum(credit)
