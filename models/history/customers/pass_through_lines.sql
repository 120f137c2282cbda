with entities as (
    select business_associate from {{ ref('customer_shares') }}
    union
    select business_associate from {{ source('published', 'customer_demand') }}
),

loaded_rules as (
    select
        *,
        row_number() over (partition by charge_code, start_date order by load_number desc) as recency
    from {{ source('published', 'pass_through_rules') }}
),

-- Of the rules that cover a day, the latest start holds. A line that is a sum of codes needs one method for all.
ruled as (
    select
        bill.*,
        dated.method,
        dated.source_file,
        dated.source_line,
        row_number() over (
            partition by bill.trade_date, bill.business_associate, bill.statement, bill.charge_code, named.member_code
            order by dated.start_date desc
        ) as precedence
    from {{ ref('billed_lines') }} as bill
    inner join entities on bill.business_associate = entities.business_associate
    left join {{ source('published', 'code_names') }} as named on bill.charge_code = named.code
    left join loaded_rules as dated
        on
            coalesce(named.member_code, bill.charge_code) = dated.charge_code
            and bill.trade_date between dated.start_date and dated.end_date
            and dated.recency = 1
    where bill.recency <= 2
)

select
    trade_date,
    business_associate,
    statement,
    charge_code,
    amount,
    is_accrual,
    run_id,
    recency,
    case when count(method) = count(*) and min(method) = max(method) then min(method) end as method,
    min(source_file) as source_file,
    min(source_line) as source_line
from ruled
where precedence = 1
group by trade_date, business_associate, statement, charge_code, amount, is_accrual, run_id, recency
