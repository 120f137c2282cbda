with versions as (
    select
        trade_date,
        business_associate,
        max(case when recency = 1 then statement end) as statement,
        max(case when recency = 2 then statement end) as previous_statement,
        max(case when recency = 1 then run_id end) as run_id,
        max(case when recency = 1 and is_accrual then 1 else 0 end) = 1 as is_accrual,
        max(case when recency = 1 and is_stale then 1 else 0 end) = 1 as is_stale
    from {{ ref('billed_versions') }}
    group by trade_date, business_associate
),

amounts as (
    select
        trade_date,
        business_associate,
        customer,
        is_kept,
        charge_code,
        cast(sum(case when recency = 2 then amount else 0 end) as decimal(18, 2)) as previous_amount,
        cast(sum(case when recency = 1 then amount else 0 end) as decimal(18, 2)) as current_amount,
        max(method) as method
    from {{ ref('customer_charges') }}
    group by trade_date, business_associate, customer, is_kept, charge_code
)

select  -- noqa: ST06
    amounts.*,
    cast(amounts.current_amount - amounts.previous_amount as decimal(18, 2)) as net_amount,
    versions.previous_statement,
    versions.statement,
    versions.is_accrual,
    versions.run_id,
    versions.is_stale
from amounts
inner join
    versions
    on amounts.trade_date = versions.trade_date and amounts.business_associate = versions.business_associate
