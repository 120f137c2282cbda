with stacked as (
    select
        versions.*,
        theirs.charge_code,
        theirs.code_group,
        theirs.amount
    from {{ ref('billed_versions') }} as versions
    inner join {{ ref('iso_statement_lines') }} as theirs
        on
            versions.trade_date = theirs.trade_date
            and versions.business_associate = theirs.business_associate
            and versions.statement = theirs.statement
    where theirs.is_counted
    union all
    select
        versions.*,
        ours.charge_code,
        coalesce(code_groups.code_group, ours.charge_code) as code_group,
        ours.amount
    from {{ ref('billed_versions') }} as versions
    inner join {{ ref('all_statement_lines') }} as ours
        on versions.run_id = ours.run_id and versions.business_associate = ours.business_associate
    left join {{ ref('code_groups') }} as code_groups on ours.charge_code = code_groups.code
    where versions.is_accrual and ours.amount is not null
)

select
    trade_date,
    business_associate,
    statement,
    charge_code,
    code_group,
    cast(sum(amount) as decimal(18, 2)) as amount,
    is_accrual,
    run_id,
    recency
from stacked
group by trade_date, business_associate, statement, charge_code, code_group, is_accrual, run_id, recency
