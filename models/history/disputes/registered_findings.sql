-- A finding's number changes with each reconciliation. It is known again by its place, its size and its dollars.
with candidates as (
    select
        findings.run_id,
        findings.finding,
        states.dispute,
        states.business_associate,
        states.status,
        states.amount,
        coalesce(sum(effects.dollar_effect), 0) as dollar_effect
    from {{ ref('dispute_states') }} as states
    inner join {{ ref('findings') }} as findings
        on
            states.trade_date = findings.trade_date
            and states.determinant = findings.determinant
            and coalesce(states.location, '') = coalesce(findings.location, '')
            and states.difference is not distinct from findings.difference
    left join {{ ref('finding_effects') }} as effects
        on
            findings.run_id = effects.run_id
            and findings.finding = effects.finding
            and coalesce(states.business_associate, effects.business_associate) = effects.business_associate
    where states.status <> 'withdrawn' and findings.dollars_moved is not null
    group by 1, 2, 3, 4, 5, 6
    having states.business_associate is not null or coalesce(sum(abs(effects.dollar_effect)), 0) = 0
)

select
    run_id,
    finding,
    business_associate,
    dispute,
    status
from candidates
where dollar_effect = amount
