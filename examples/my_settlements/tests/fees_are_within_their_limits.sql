{{ config(warn_if='> 0', error_if='> 10') }}

select
    lines.business_associate,
    lines.charge_code,
    lines.amount
from {{ ref('statement_lines') }} as lines
inner join {{ ref('budget_lines') }} as budget on lines.charge_code = budget.charge_code
where lines.amount > budget.daily_limit
