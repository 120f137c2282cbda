-- MarketDailyRoundingLeftoverAmount
with operands as (
    {{ align(
        rounding=ref('market_daily_rounding_amount'),
        shares=ref('ba_daily_rounding_share_amount')
    ) }}
)

select -rounding - shares as value
from operands
