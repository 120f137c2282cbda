-- Over one run: it is built with each day, and published with it.
select
    lines.business_associate,
    coalesce(budget.budget_line, 'Market') as budget_line,
    sum(lines.amount) as amount
from {{ ref('statement_lines') }} as lines
left join {{ ref('budget_lines') }} as budget on lines.charge_code = budget.charge_code
group by all
