with totals as (
    select
        dispute,
        cast(sum(recovered) as decimal(18, 2)) as recovered,
        cast(sum(still_open) as decimal(18, 2)) as still_open,
        max(later_statement) as later_statement,
        max(case when is_inferred then 1 else 0 end) = 1 as is_inferred
    from {{ ref('dispute_lines') }}
    group by dispute
),

open_lines as (
    select
        claims.*,
        states.determinant,
        coalesce(states.location, '') as place
    from {{ ref('dispute_lines') }} as claims
    inner join {{ ref('dispute_states') }} as states on claims.dispute = states.dispute
    where claims.still_open <> 0
),

-- Findings of one reconciliation share no dollar. Those of two versions, or one found twice, may.
repeats as (
    select
        later.dispute,
        min(earlier.dispute) as may_repeat
    from open_lines as later
    inner join open_lines as earlier
        on
            later.dispute > earlier.dispute
            and later.trade_date = earlier.trade_date
            and later.business_associate = earlier.business_associate
            and later.charge_code = earlier.charge_code
    where
        later.statement <> earlier.statement
        or (later.determinant = earlier.determinant and later.place = earlier.place)
    group by later.dispute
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
    repeats.may_repeat,
    coalesce(totals.is_inferred, false) as is_inferred
from {{ ref('dispute_states') }} as states
left join totals on states.dispute = totals.dispute
left join repeats on states.dispute = repeats.dispute
