-- MarketDailyRoundingAmount
with lines as (
    select
        coalesce(sum({{ to_cents('unrounded_amount') }}), 0) as rounded,
        coalesce(sum(unrounded_amount), 0) as imbalance
    from {{ ref('trial_balance_lines') }}
)

select
    case
        when abs(lines.imbalance) <= bound.value then lines.rounded
        else {{ to_cents('lines.rounded - lines.imbalance') }}
    end as value
from lines
cross join {{ ref('market_daily_imbalance_bound_amount') }} as bound
