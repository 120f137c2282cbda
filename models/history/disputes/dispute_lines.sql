with claims as (
    select
        states.dispute,
        states.trade_date,
        states.business_associate,
        states.statement,
        states.is_open,
        coalesce(code_groups.code_group, bill.charge_code) as charge_code,
        sum(bill.amount) as amount
    from {{ ref('dispute_states') }} as states
    inner join {{ source('published', 'dispute_lines') }} as bill on states.dispute = bill.dispute
    left join {{ ref('code_groups') }} as code_groups on bill.charge_code = code_groups.code
    where states.status not in ('accepted', 'withdrawn')
    group by 1, 2, 3, 4, 5, 6
),

-- Where no statement line was reported, the ISO's line is taken to be ours and the claims.
compared as (
    select
        claims.*,
        later.statement as later_statement,
        sum(claims.amount) over (
            partition by claims.trade_date, claims.business_associate, claims.statement, claims.charge_code
        ) as claimed,
        case when disputed.statement is not null then coalesce(earlier.reported, 0) end as reported,
        coalesce(latest.reported, 0) as later_reported,
        latest.reported is null as is_dropped,
        coalesce(earlier.calculated, latest.calculated, 0) as calculated,
        coalesce(latest.calculated, earlier.calculated, 0) as later_calculated
    from claims
    left join {{ source('published', 'versions') }} as versions on claims.statement = versions.statement
    left join {{ ref('billed_versions') }} as disputed
        on
            claims.trade_date = disputed.trade_date
            and claims.business_associate = disputed.business_associate
            and claims.statement = disputed.statement
            and not disputed.is_accrual
    left join {{ ref('billed_versions') }} as later
        on
            claims.trade_date = later.trade_date
            and claims.business_associate = later.business_associate
            and versions.version_rank < later.version_rank
            and later.recency = 1
            and not later.is_accrual
    left join {{ ref('compared_statements') }} as earlier
        on
            claims.trade_date = earlier.trade_date
            and claims.business_associate = earlier.business_associate
            and claims.statement = earlier.statement
            and claims.charge_code = earlier.code_group
    left join {{ ref('compared_statements') }} as latest
        on
            claims.trade_date = latest.trade_date
            and claims.business_associate = latest.business_associate
            and later.statement = latest.statement
            and claims.charge_code = latest.code_group
),

-- What both sides changed, such as a later meter, is no recovery. Nor is anything while the bill stands still.
narrowed as (
    select
        *,
        coalesce(reported - calculated, claimed) as variance_then,
        case
            when later_statement is null or later_reported = reported then 0
            else coalesce(reported - calculated, claimed) - (later_reported - later_calculated)
        end as given_back
    from compared
),

-- Claims on one line take their turns: first one that the change matches exactly, then the oldest.
queued as (
    select
        *,
        sum(abs(amount)) over (
            partition by trade_date, business_associate, statement, charge_code, sign(amount)
            order by amount = given_back desc, dispute asc
            rows between unbounded preceding and current row
        ) - abs(amount) as ahead
    from narrowed
),

recoveries as (
    select
        *,
        case
            when given_back = variance_then and later_statement is not null and given_back <> 0 then amount
            else sign(amount) * least(abs(amount), greatest(0, sign(amount) * given_back - ahead))
        end as recovered
    from queued
)

select
    dispute,
    trade_date,
    business_associate,
    statement,
    charge_code,
    cast(amount as decimal(18, 2)) as amount,
    later_statement,
    cast(case when later_statement is not null then later_reported - reported end as decimal(18, 2)) as billed_change,
    cast(recovered as decimal(18, 2)) as recovered,
    cast(case when is_open then amount - recovered else 0 end as decimal(18, 2)) as still_open,
    given_back <> 0 and (
        is_dropped or later_calculated <> calculated or (amount <> variance_then and given_back <> variance_then)
    ) as is_inferred
from recoveries
