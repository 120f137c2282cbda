{% set columns = [
    'period', 'business_associate', 'entry', 'trade_month', 'trade_date', 'charge_code', 'resource', 'account',
    'offset_account', 'amount', 'is_accrual', 'statement', 'run_id', 'is_stale'
] %}

with entries as (
    select
        {{ columns | join(',\n        ') }},
        true as is_closed
    from {{ source('published', 'closed_entries') }}
    union all
    select
        {{ columns | join(',\n        ') }},
        false as is_closed
    from {{ ref('open_entries') }}
)

-- A charge debits its account and credits the offset. A payment does the reverse.
select  -- noqa: ST06
    entries.period,
    entries.trade_month,
    entries.charge_code,
    case when sides.factor = 1 then entries.account else entries.offset_account end as account,
    cast(greatest(sides.factor * entries.amount, 0) as decimal(18, 2)) as debit,
    cast(greatest(-sides.factor * entries.amount, 0) as decimal(18, 2)) as credit,
    entries.trade_date,
    entries.business_associate,
    nullif(entries.resource, '') as resource,
    entries.entry,
    sides.factor = -1 as is_offset,
    entries.is_accrual,
    entries.statement,
    entries.run_id,
    entries.is_stale,
    entries.is_closed
from entries
cross join (values (1), (-1)) as sides (factor)
