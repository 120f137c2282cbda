with lines as (
    select {{ to_cents('unrounded_amount') }} as amount
    from {{ ref('trial_balance_lines') }}
    union all
    select {{ to_cents('value') }} as amount
    from {{ ref('ba_daily_rounding_adjustment_amount') }}
)

select sum(amount) as imbalance
from lines
where {{ in_market_scope() }} and {{ nothing_is_pinned() }}
having sum(amount) <> 0
