-- MarketDailyRoundingAmount
with lines as (
    select {{ to_cents('unrounded_amount') }} - unrounded_amount as rounding
    from {{ ref('trial_balance_lines') }}
)

select {{ to_cents('coalesce(sum(rounding), 0)') }} as value
from lines
