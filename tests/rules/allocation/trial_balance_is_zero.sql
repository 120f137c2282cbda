select sum(unrounded_amount) as imbalance
from {{ ref('trial_balance_lines') }}
where {{ in_market_scope() }} and {{ nothing_is_pinned() }}
having abs(sum(unrounded_amount)) > (select bound.value from {{ ref('market_daily_imbalance_bound_amount') }} as bound)
