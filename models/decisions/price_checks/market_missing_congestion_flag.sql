-- MarketMissingCongestionFlag
with operands as (
    {{ align(
        price=ref('baa_hourly_constraint_shadow_price'),
        has_congestion=has_row(ref('hourly_nodal_day_ahead_mcc_price'))
    ) }}
)

select 1 as value
from operands
where has_congestion = 0
