with bill as (
    select * from {{ ref('pass_through_lines') }}
    where method <> 'keep'
),

-- Our details say whose resource, or which area and hour, a line's dollars belong to. Hour 0 is the whole day.
detailed as (
    select
        bill.trade_date,
        bill.business_associate,
        bill.statement,
        bill.charge_code,
        bill.method,
        case when bill.method = 'direct' then details.resource else '' end as resource,
        case when bill.method = 'direct' then '' else details.baa end as baa,
        case when bill.method = 'direct' then 0 else coalesce(details.trading_hour, 0) end
            as trading_hour,
        cast(sum(details.amount) as decimal(28, 11)) as pool
    from bill
    inner join {{ source('published', 'code_names') }} as named on bill.charge_code = named.code
    inner join {{ history(ref('fct_charge_details')) }} as details
        on
            bill.run_id = details.run_id
            and bill.business_associate = details.business_associate
            and named.member_code = details.charge_code
    group by 1, 2, 3, 4, 5, 6, 7, 8
    having sum(details.amount) <> 0
),

rests as (
    select
        bill.trade_date,
        bill.business_associate,
        bill.statement,
        bill.charge_code,
        bill.method,
        cast(min(bill.amount) - coalesce(sum(detailed.pool), 0) as decimal(28, 11)) as rest,
        sum(abs(detailed.pool)) as gross
    from bill
    left join detailed
        on
            bill.trade_date = detailed.trade_date
            and bill.business_associate = detailed.business_associate
            and bill.statement = detailed.statement
            and bill.charge_code = detailed.charge_code
    group by 1, 2, 3, 4, 5
)

select
    *,
    false as is_rest
from detailed
union all
-- The rest of the line goes by the day's demand, or over the resources by the size of their amounts.
select
    rests.trade_date,
    rests.business_associate,
    rests.statement,
    rests.charge_code,
    rests.method,
    coalesce(detailed.resource, '') as resource,
    '' as baa,
    0 as trading_hour,
    coalesce({{ portion('rests.rest', 'abs(detailed.pool)', 'rests.gross') }}, rests.rest) as pool,
    true as is_rest
from rests
left join detailed
    on
        rests.trade_date = detailed.trade_date
        and rests.business_associate = detailed.business_associate
        and rests.statement = detailed.statement
        and rests.charge_code = detailed.charge_code
        and rests.method = 'direct'
where rests.rest <> 0
