select sum(unrounded_amount) as imbalance
from {{ ref('trial_balance_lines') }}
where {{ in_market_scope() }} and {{ nothing_is_pinned() }}
having abs(sum(unrounded_amount)) > 0.001
