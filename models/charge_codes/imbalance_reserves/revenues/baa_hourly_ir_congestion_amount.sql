-- BAAHourlyIRCongestionAmount
with operands as (
    {{ align(
        upward=ref('baa_hourly_iru_congestion_amount'),
        downward=ref('baa_hourly_ird_congestion_amount'),
        own_prices_up=ref('baa_hourly_iru_own_price_congestion_amount'),
        own_prices_down=ref('baa_hourly_ird_own_price_congestion_amount'),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    upward + downward + own_prices_up + own_prices_down as value
from operands
