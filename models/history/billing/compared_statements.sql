with versions as (
    select
        *,
        lag(statement) over (partition by trade_date, business_associate order by recency desc) as previous_statement
    from {{ ref('billed_versions') }}
    where not is_accrual
),

stacked as (
    select
        versions.*,
        bill.code_group,
        case when bill.statement = versions.statement then 'reported' else 'previous' end as side,
        bill.amount
    from versions
    inner join {{ ref('billed_lines') }} as bill
        on versions.trade_date = bill.trade_date and versions.business_associate = bill.business_associate
    where bill.statement in (versions.statement, versions.previous_statement)
    union all
    select
        versions.*,
        coalesce(named.code_group, ours.charge_code) as code_group,
        'calculated' as side,
        ours.amount
    from versions
    inner join {{ ref('all_statement_lines') }} as ours
        on versions.run_id = ours.run_id and versions.business_associate = ours.business_associate
    left join {{ ref('code_groups') }} as named on ours.charge_code = named.code
)

select
    trade_date,
    business_associate,
    statement,
    code_group,
    recency,
    previous_statement,
    cast(sum(case when side = 'reported' then amount end) as decimal(18, 2)) as reported,
    cast(sum(case when side = 'previous' then amount end) as decimal(18, 2)) as previously_reported,
    case
        when run_id is not null and count(amount) = count(*)
            then cast(sum(case when side = 'calculated' then amount else 0 end) as decimal(18, 2))
    end as calculated
from stacked
group by trade_date, business_associate, statement, code_group, recency, previous_statement, run_id
