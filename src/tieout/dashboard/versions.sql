-- Each line in its day's latest version and, where there is one, in the version before.
with versions as (
    select
        trade_date,
        business_associate,
        max(statement) filter (recency = 1) as statement,
        max(statement) filter (recency = 2) as previous_statement,
        bool_or(is_accrual and recency = 1) as is_accrual
    from {{ versions }}
    where {{ chosen }}
    group by all
),

amounts as (
    select
        trade_date,
        business_associate,
        code_group,
        coalesce(sum(amount) filter (recency = 1), 0) as latest,
        coalesce(sum(amount) filter (recency = 2), 0) as earlier
    from {{ lines }}
    where {{ chosen }}
    group by all
)

select
    *,
    case when previous_statement is not null then earlier end as previous,
    case when previous_statement is not null then latest - earlier end as change
from versions inner join amounts using (trade_date, business_associate)
