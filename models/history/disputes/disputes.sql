with totals as (
    select
        dispute,
        cast(sum(recovered) as decimal(18, 2)) as recovered,
        cast(sum(still_open) as decimal(18, 2)) as still_open,
        max(later_statement) as later_statement,
        max(case when is_inferred then 1 else 0 end) = 1 as is_inferred
    from {{ ref('dispute_lines') }}
    group by dispute
)

select
    states.dispute,
    states.trade_date,
    states.statement,
    states.business_associate,
    states.cause,
    states.amount,
    states.status,
    states.case_number,
    totals.later_statement,
    totals.recovered,
    totals.still_open,
    states.run_id,
    states.load_number,
    coalesce(totals.is_inferred, false) as is_inferred
from {{ ref('dispute_states') }} as states
left join totals on states.dispute = totals.dispute
